package dev.fragilis.internal.io;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns the parser's events into {@link YamlNode}s. No object is ever built from a tag. */
final class YamlParser {
  static final int MOST_BYTES = 2_000_000;
  private static final int MOST_DEPTH = 40;
  private static final int MOST_VALUES = 500_000;

  private final YamlSource source;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private Event event;
  private int flowDepth;
  private int values;

  /** A node with an anchor, and the number of values in it once its own aliases are expanded. */
  private record Anchored(YamlNode node, int values) {}

  private YamlParser(String yaml, YamlSource source) {
    this.source = source;
    var settings =
        LoadSettings.builder()
            .setCodePointLimit(MOST_BYTES)
            .setBufferSize(yaml.length() + 2)
            .build();
    this.events = new Parse(settings).parseString(yaml).iterator();
    this.event = events.next();
  }

  static YamlNode parse(String yaml, YamlSource source) {
    try {
      return new YamlParser(withPlainSpaces(yaml), source).document();
    } catch (MarkedYamlEngineException e) {
      throw malformed(yaml, source, e);
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(
          source.name(),
          "This is not YAML text: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + ".",
          "Save it as plain text.");
    }
  }

  /** Undoes what a web page or a Japanese input method does to indentation and to a key's colon. */
  private static String withPlainSpaces(String yaml) {
    if (yaml.indexOf(0xA0) < 0 && yaml.indexOf('　') < 0 && yaml.indexOf('：') < 0) {
      return yaml;
    }
    return Pattern.compile("(?m)^([ 　]*+)(?:(\\w++)(?:：|:　)　*+)?")
        .matcher(yaml.replace((char) 0xA0, ' '))
        .replaceAll(
            start ->
                start.group(1).replace("　", "  ")
                    + (start.group(2) == null ? "" : start.group(2) + ": "));
  }

  private YamlNode document() {
    skipToNode();
    if (!(event instanceof NodeEvent)) {
      throw new InputException(
          source.name(), "The file is empty.", "Write its settings as key: value lines.");
    }
    YamlNode root = node("", 0, 0);
    for (skipToNode(); event instanceof NodeEvent; skipToNode()) {
      int line = line();
      if (!node("", 0, 0).isEmpty()) {
        throw refuse(
            line,
            "A second YAML document starts here.",
            "Remove the line of three dashes above it.");
      }
    }
    return root;
  }

  private void skipToNode() {
    while (!(event instanceof NodeEvent) && events.hasNext()) {
      event = events.next();
    }
  }

  private YamlNode node(String key, int line, int depth) {
    if (depth > MOST_DEPTH) {
      throw refuse(
          line(),
          "The nesting is deeper than the limit of " + MOST_DEPTH + ".",
          "Check the brackets and the indentation.");
    }
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue());
    }
    if (!(event instanceof NodeEvent start)) {
      throw refuse(line, "A round bracket is not closed.", "Close it, or put the text in quotes.");
    }
    int before = values;
    count(1);
    YamlNode node =
        start instanceof ScalarEvent scalar
            ? scalar(scalar, key, line)
            : collection((CollectionStartEvent) start, key, line, depth);
    start
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
    return node;
  }

  private YamlNode aliased(String name) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw refuse(
          line(),
          "The alias " + Spelling.quote("*" + name) + " refers to itself or to nothing above it.",
          "Put text that starts with * in quotes.");
    }
    count(anchored.values());
    event = events.next();
    return anchored.node();
  }

  private void count(int more) {
    values += more;
    if (values > MOST_VALUES) {
      throw refuse(
          line(),
          "With its aliases expanded, the file holds more values than the limit of "
              + MOST_VALUES
              + ".",
          "Use fewer aliases, and keep data in a table.");
    }
  }

  private YamlNode scalar(ScalarEvent scalar, String key, int line) {
    refuseTag(scalar.getTag());
    int firstLine = line() + (scalar.isLiteral() || scalar.isFolded() ? 1 : 0);
    var origin = new YamlNode.Origin(source, key, line, firstLine);
    event = events.next();
    String text = scalar.getValue();
    if (scalar.isPlain() && (text.isEmpty() || text.equals("~") || text.equals("null"))) {
      return new YamlNode(origin, null, null, null);
    }
    return new YamlNode(
        origin, scalar.isPlain() && flowDepth > 0 ? rejoined(text) : text, null, null);
  }

  /** Inside braces YAML splits {@code normal(1, 2)} at its comma. This takes the rest back. */
  private String rejoined(String start) {
    var text = new StringBuilder(start);
    int open = openBrackets(start);
    while (open > 0 && event instanceof ScalarEvent rest && rest.isPlain()) {
      text.append(", ").append(rest.getValue());
      open += openBrackets(rest.getValue());
      event = events.next();
      if (event instanceof ScalarEvent value && value.isPlain() && value.getValue().isEmpty()) {
        event = events.next();
      }
    }
    return text.toString();
  }

  private static int openBrackets(String text) {
    return text.replace(")", "").length() - text.replace("(", "").length();
  }

  private YamlNode collection(CollectionStartEvent start, String key, int line, int depth) {
    refuseTag(start.getTag());
    var origin = new YamlNode.Origin(source, key, line, line());
    int flow = start.isFlow() ? 1 : 0;
    flowDepth += flow;
    event = events.next();
    YamlNode node =
        start instanceof MappingStartEvent
            ? new YamlNode(origin, null, null, entries(key, depth))
            : new YamlNode(origin, null, items(key, depth), null);
    flowDepth -= flow;
    event = events.next();
    return node;
  }

  private List<YamlNode> items(String key, int depth) {
    List<YamlNode> items = new ArrayList<>();
    while (!(event instanceof CollectionEndEvent)) {
      items.add(node(key, line(), depth + 1));
    }
    return List.copyOf(items);
  }

  private Map<String, YamlNode> entries(String parent, int depth) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    while (!(event instanceof CollectionEndEvent)) {
      int line = line();
      if (!(event instanceof ScalarEvent scalar)) {
        throw refuse(line, "A key must be plain text.", "Put it in quotes.");
      }
      String key = scalar.getValue().strip();
      event = events.next();
      String path = Spelling.list(List.of(parent.isEmpty() ? key : parent + "." + key));
      if (entries.put(key, node(path, line, depth + 1)) != null) {
        throw refuse(line, "The key " + Spelling.quote(key) + " is given twice.", "Keep one.");
      }
    }
    YamlNode merged = entries.remove("<<");
    if (merged != null) {
      merged.list().forEach(base -> base.entries().forEach(entries::putIfAbsent));
    }
    return entries;
  }

  private void refuseTag(Optional<String> tag) {
    if (tag.isPresent() && !tag.get().matches("tag:yaml.org,2002:(str|int|float|bool|seq|map)")) {
      throw refuse(
          line(),
          "The tag "
              + Spelling.quote(tag.get())
              + " is not allowed: the file holds only text, lists and mappings.",
          "Remove it, or put text that starts with ! in quotes.");
    }
  }

  private int line() {
    return event.getStartMark().map(Mark::getLine).orElse(0) + 1;
  }

  private InputException refuse(int line, String cause, String mend) {
    return new InputException(source.name() + ", line " + line, cause, mend);
  }

  private static InputException malformed(
      String yaml, YamlSource source, MarkedYamlEngineException e) {
    int line = e.getProblemMark().map(Mark::getLine).orElse(0);
    String text = yaml.lines().skip(line).findFirst().orElse("");
    String mend =
        text.contains("\t")
            ? "Indent with spaces, not tabs."
            : text.contains("\\")
                ? "Write a path with / or in single quotes."
                : "Check the indentation and brackets here and just above, and put quotes round text that holds ': ', or [ ] inside braces.";
    return new InputException(
        source.name() + ", line " + (line + 1),
        "This is not valid YAML: " + String.valueOf(e.getProblem()).strip() + ".",
        mend);
  }
}
