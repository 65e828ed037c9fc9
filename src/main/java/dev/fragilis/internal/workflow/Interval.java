package dev.fragilis.internal.workflow;

import com.google.gson.JsonObject;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.text.Decimals;
import java.math.BigDecimal;

/** The mean, standard deviation and central 90% interval of a named figure. */
public record Interval(String name, double mean, double sd, double q5, double q95) {
  static Interval read(YamlNode node) {
    return new Interval(
        node.get("name").text(),
        node.get("mean").number(),
        node.get("sd").number(),
        node.get("q5").number(),
        node.get("q95").number());
  }

  boolean isFinite() {
    return Double.isFinite(mean + sd + q5 + q95);
  }

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("mean", exact(mean));
    json.addProperty("sd", exact(sd));
    json.addProperty("q5", exact(q5));
    json.addProperty("q95", exact(q95));
    return json;
  }

  private static BigDecimal exact(double value) {
    return new BigDecimal(Decimals.exact(value));
  }
}
