package dev.fragilis.internal.io.hazard;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.annotations.SerializedName;
import dev.fragilis.InputException;
import dev.fragilis.internal.io.OpenQuakeUnits;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The answer of the USGS hazard-curve services: annual rates, for one measure or several. */
final class UsgsJson {
  private UsgsJson() {}

  private record Answer(@Nullable List<@Nullable Response> response) {}

  private record Response(@Nullable Metadata metadata, @Nullable List<@Nullable Data> data) {}

  private record Named(@Nullable String value) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Metadata(
      @Nullable Named imt,
      @Nullable Double longitude,
      @Nullable Double latitude,
      @SerializedName(value = "xvals", alternate = "xvalues") double @Nullable [] levels) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Data(
      @Nullable String component,
      @Nullable Double longitude,
      @Nullable Double latitude,
      @SerializedName(value = "yvals", alternate = "yvalues") double @Nullable [] rates) {}

  static List<RawCurve> read(String text, String file) {
    Answer answer;
    try {
      answer = new Gson().fromJson(text, Answer.class);
    } catch (JsonParseException | IllegalStateException | IllegalArgumentException e) {
      Matcher line = Pattern.compile("line \\d+").matcher(String.valueOf(e.getMessage()));
      throw refuse(
          line.find() ? file + ", " + line.group() : file,
          "The JSON is damaged, or is not of that layout.");
    }
    List<RawCurve> curves = new ArrayList<>();
    for (Response given : required(answer.response(), "response", file)) {
      Response response = required(given, "response", file);
      Metadata metadata = required(response.metadata(), "metadata", file);
      for (Data listed : required(response.data(), "data", file)) {
        Data data = required(listed, "data", file);
        if (data.component() == null || data.component().equalsIgnoreCase("total")) {
          curves.add(curve(metadata, data, file));
        }
      }
    }
    return curves;
  }

  private static RawCurve curve(Metadata metadata, Data data, String file) {
    String measure = required(required(metadata.imt(), "imt", file).value(), "imt.value", file);
    double[] levels = required(metadata.levels(), "xvals", file);
    double[] rates = required(data.rates(), "yvals", file);
    if (levels.length != rates.length || levels.length == 0) {
      throw refuse(
          file,
          Spelling.quote(measure)
              + " has "
              + levels.length
              + " levels and "
              + rates.length
              + " rates.");
    }
    if (!DoubleStream.concat(Arrays.stream(levels), Arrays.stream(rates))
        .allMatch(Double::isFinite)) {
      throw refuse(file, Spelling.quote(measure) + " has a value that is not a finite number.");
    }
    double longitude = either(data.longitude(), metadata.longitude());
    double latitude = either(data.latitude(), metadata.latitude());
    String site =
        Double.isNaN(longitude + latitude)
            ? ""
            : Decimals.exact(longitude) + " " + Decimals.exact(latitude);
    return new RawCurve(
        site,
        longitude,
        latitude,
        RawCurve.BACKGROUND,
        measure,
        OpenQuakeUnits.of(measure).orElse(""),
        levels,
        rates,
        new RawCurve.Rates(),
        point -> file + ", " + Spelling.quote(measure) + ", point " + (point + 1));
  }

  private static double either(@Nullable Double own, @Nullable Double shared) {
    return own != null ? own : shared != null ? shared : Double.NaN;
  }

  private static <T> T required(@Nullable T value, String key, String file) {
    if (value == null) {
      throw refuse(file, "The key '" + key + "' is missing.");
    }
    return value;
  }

  private static InputException refuse(String place, String cause) {
    return new InputException(
        place,
        cause,
        "Give the answer of the USGS hazard-curve service as it came, or a table of im and annual_rate.");
  }
}
