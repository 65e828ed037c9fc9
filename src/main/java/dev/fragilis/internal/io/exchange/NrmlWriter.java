package dev.fragilis.internal.io.exchange;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.OpenQuakeUnits;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.risk.LossSpread;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes OpenQuake's NRML 0.5. Intensities come in SI units, and go out in g, cm/s or cm. */
public final class NrmlWriter {
  /** The file's range of intensity reaches this many dispersions from the medians. */
  private static final double REACH = 6;

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;
  private final String imt;
  private final double fromSi;
  private int depth;

  /** A damage function's mean loss ratio and its coefficient of variation at one intensity. */
  public record LossPoint(double level, double mean, double cov) {}

  private interface Body {
    void write(NrmlWriter out) throws XMLStreamException;
  }

  private NrmlWriter(Intensity intensity, String place) throws XMLStreamException {
    Optional<String> unit = OpenQuakeUnits.of(intensity.measure());
    if (unit.isEmpty() || intensity.measure().equals("sa")) {
      throw new InputException(
          place,
          "OpenQuake has no measure " + Spelling.quote(intensity.measure()) + ".",
          "Fit the model in pga, pgv, pgd, sa(T) or AvgSA.");
    }
    fromSi = 1 / new Intensity(intensity.measure(), unit.get()).toSi();
    imt =
        intensity.period().isPresent()
            ? "SA(" + decimalPeriod(intensity) + ")"
            : intensity.measure().toUpperCase(Locale.ROOT).replace("AVGSA", "AvgSA");
    xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
  }

  /** Returns a period as both formats print it: {@code 1.0}, not {@code 1}. */
  static String decimalPeriod(Intensity intensity) {
    String period = Decimals.exact(intensity.period().orElseThrow());
    return period.contains(".") ? period : period + ".0";
  }

  /** Returns a name as the format can hold it: ASCII letters, digits, {@code _} and {@code -}. */
  public static String identifier(String name) {
    return name.replaceAll("[^A-Za-z0-9_-]", "_");
  }

  /** Returns distinct identifiers for names, numbering them all if they would not be so. */
  public static List<String> identifiers(List<String> names) {
    List<String> plain = names.stream().map(NrmlWriter::identifier).toList();
    return Set.copyOf(plain).size() == plain.size()
        ? plain
        : IntStream.range(0, plain.size()).mapToObj(i -> plain.get(i) + "_" + (i + 1)).toList();
  }

  /** Returns a fragility model with a function for each id, each with a curve for each state. */
  public static String fragility(
      Map<String, List<LognormalCurve>> functions,
      List<String> states,
      Intensity intensity,
      String description,
      String place) {
    List<String> names = identifiers(states);
    List<String> ids = identifiers(List.copyOf(functions.keySet()));
    List<List<LognormalCurve>> curves = List.copyOf(functions.values());
    return document(
        "fragilityModel",
        intensity,
        description + legend(states) + legend(List.copyOf(functions.keySet())),
        place,
        out -> {
          out.leaf("limitStates", String.join(" ", names));
          for (int i = 0; i < ids.size(); i++) {
            out.fragilityFunction(ids.get(i), names, curves.get(i));
          }
        });
  }

  /** Returns a vulnerability model with a beta-distributed function for each id. */
  public static String vulnerability(
      Map<String, List<LossPoint>> functions,
      Intensity intensity,
      String description,
      String place) {
    List<String> ids = identifiers(List.copyOf(functions.keySet()));
    List<List<LossPoint>> tables = List.copyOf(functions.values());
    for (LossPoint point : tables.stream().flatMap(List::stream).toList()) {
      if (!(point.mean() >= 0
          && point.mean() <= 1
          && LossSpread.BETA.allows(point.mean(), point.cov()))) {
        throw new InputException(
            place,
            "No beta distribution has the mean "
                + Decimals.brief(point.mean())
                + " and the cov "
                + Decimals.brief(point.cov())
                + ".",
            "OpenQuake would give NaN losses for it, so it is not written.");
      }
    }
    return document(
        "vulnerabilityModel",
        intensity,
        description + legend(List.copyOf(functions.keySet())),
        place,
        out -> {
          for (int i = 0; i < ids.size(); i++) {
            out.open("vulnerabilityFunction", "id", ids.get(i), "dist", "BT");
            out.leaf(
                "imls",
                joined(tables.get(i), point -> rounded(point.level() * out.fromSi)),
                "imt",
                out.imt);
            out.leaf("meanLRs", joined(tables.get(i), LossPoint::mean));
            out.leaf("covLRs", joined(tables.get(i), LossPoint::cov));
            out.close();
          }
        });
  }

  /** Keeps the names that an identifier cannot hold, such as Japanese ones. */
  private static String legend(List<String> names) {
    List<String> ids = identifiers(names);
    return IntStream.range(0, names.size())
        .filter(i -> !ids.get(i).equals(names.get(i)))
        .mapToObj(i -> " " + ids.get(i) + " stands for " + names.get(i) + ".")
        .collect(Collectors.joining());
  }

  private static String document(
      String model, Intensity intensity, String description, String place, Body body) {
    try {
      var out = new NrmlWriter(intensity, place);
      out.xml.writeStartDocument("UTF-8", "1.0");
      out.open("nrml");
      out.xml.writeDefaultNamespace("http://openquake.org/xmlns/nrml/0.5");
      out.open(model, "id", "fragilis", "assetCategory", "bridges", "lossCategory", "structural");
      out.leaf("description", description.replaceAll("\\p{Cntrl}", " "));
      body.write(out);
      out.close();
      out.close();
      out.xml.close();
      return out.text + "\n";
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  private void fragilityFunction(String id, List<String> states, List<LognormalCurve> curves)
      throws XMLStreamException {
    double lowest =
        curves.stream()
            .mapToDouble(c -> c.median() * Math.exp(-REACH * c.beta()))
            .min()
            .orElseThrow();
    double highest =
        curves.stream()
            .mapToDouble(c -> c.median() * Math.exp(REACH * c.beta()))
            .max()
            .orElseThrow();
    String least = Decimals.significant(lowest * fromSi, 3);
    open("fragilityFunction", "id", id, "format", "continuous", "shape", "logncdf");
    leaf(
        "imls",
        "",
        "imt",
        imt,
        "noDamageLimit",
        least,
        "minIML",
        least,
        "maxIML",
        Decimals.significant(highest * fromSi, 3));
    for (int state = 0; state < states.size(); state++) {
      LognormalCurve curve = curves.get(state);
      leaf(
          "params",
          "",
          "ls",
          states.get(state),
          "mean",
          Decimals.exact(curve.mean() * fromSi),
          "stddev",
          Decimals.exact(curve.sd() * fromSi));
    }
    close();
  }

  /** Drops the last bits that a change of unit leaves on a round level. */
  private static double rounded(double level) {
    return Decimals.parse(Decimals.significant(level, 12));
  }

  private static String joined(List<LossPoint> points, ToDoubleFunction<LossPoint> value) {
    return points.stream()
        .map(point -> Decimals.exact(value.applyAsDouble(point)))
        .collect(Collectors.joining(" "));
  }

  private void open(String name, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth++));
    xml.writeStartElement(name);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], attributes[i + 1]);
    }
  }

  private void leaf(String name, String content, String... attributes) throws XMLStreamException {
    open(name, attributes);
    xml.writeCharacters(content);
    xml.writeEndElement();
    depth--;
  }

  private void close() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(--depth));
    xml.writeEndElement();
  }
}
