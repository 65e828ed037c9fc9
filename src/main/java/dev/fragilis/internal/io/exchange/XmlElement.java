package dev.fragilis.internal.io.exchange;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.text.TextFile;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of an XML file that knows its line. Reading fetches nothing and expands no entity. */
final class XmlElement {
  private static final long MOST_BYTES = 25_000_000;

  private final String name;
  private final String place;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<XmlElement> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private XmlElement(String name, String place) {
    this.name = name;
    this.place = place;
  }

  /** Returns the document, whose one child is the root element. */
  static XmlElement read(Path file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    String xml = TextFile.read(file, MOST_BYTES);
    if (xml.contains("<!DOCTYPE")) {
      throw new InputException(
          file.toString(),
          "The file has a DOCTYPE, which could pull in other files.",
          "Delete it: NRML needs none.");
    }
    try {
      return tree(factory.createXMLStreamReader(new StringReader(xml)), file);
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      throw new InputException(
          file + line,
          "This is not well-formed XML.",
          "Check that the file is whole, and that its tags and quotes are closed.");
    }
  }

  private static XmlElement tree(XMLStreamReader reader, Path file) throws XMLStreamException {
    Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement("the file", file.toString())));
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          var element =
              new XmlElement(
                  reader.getLocalName(), file + ", line " + reader.getLocation().getLineNumber());
          for (int i = 0; i < reader.getAttributeCount(); i++) {
            element.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
          }
          open.getFirst().children.add(element);
          open.push(element);
        }
        case XMLStreamConstants.END_ELEMENT -> open.pop();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            open.getFirst().text.append(reader.getText());
        default -> {}
      }
    }
    return open.getFirst();
  }

  String place() {
    return place;
  }

  InputException refuse(String cause, String mend) {
    return new InputException(place, cause, mend);
  }

  List<XmlElement> all(String child) {
    return children.stream().filter(element -> element.name.equals(child)).toList();
  }

  XmlElement one(String child) {
    List<XmlElement> found = all(child);
    if (found.size() != 1) {
      throw refuse(
          "Expected one <" + child + "> in " + name + ", but found " + found.size() + ".",
          "Give a file in NRML 0.5.");
    }
    return found.get(0);
  }

  Optional<String> find(String attribute) {
    return Optional.ofNullable(attributes.get(attribute)).map(String::strip);
  }

  String get(String attribute) {
    return find(attribute)
        .orElseThrow(() -> refuse("<" + name + "> has no '" + attribute + "'.", "Add it."));
  }

  /** Returns an attribute that is a number of 0 or more. */
  double number(String attribute) {
    return parse(get(attribute));
  }

  double number(String attribute, double fallback) {
    return find(attribute).map(this::parse).orElse(fallback);
  }

  List<String> words() {
    return Arrays.stream(text.toString().split("[\\s,]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns the text as numbers of 0 or more. */
  double[] numbers() {
    return words().stream().mapToDouble(this::parse).toArray();
  }

  private double parse(String word) {
    double value = Decimals.parse(word);
    if (!(value >= 0 && Double.isFinite(value))) {
      throw refuse(
          Spelling.quote(word) + " in <" + name + "> is not a number of 0 or more.", "Correct it.");
    }
    return value;
  }
}
