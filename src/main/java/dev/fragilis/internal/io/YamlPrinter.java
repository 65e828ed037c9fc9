package dev.fragilis.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a {@link YamlNode} as a person would: mappings in blocks, lists of values on one line. */
final class YamlPrinter {
  private final List<Event> events = new ArrayList<>();

  private YamlPrinter() {}

  static String print(YamlNode root) {
    var printer = new YamlPrinter();
    printer.events.add(new StreamStartEvent());
    printer.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    printer.add(root);
    printer.events.add(new DocumentEndEvent(false));
    printer.events.add(new StreamEndEvent());
    return new Present(DumpSettings.builder().setSplitLines(false).build())
        .emitToString(printer.events.iterator());
  }

  private void add(YamlNode node) {
    if (node.isMapping()) {
      events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
      node.entries()
          .forEach(
              (key, value) -> {
                scalar(key, style(key));
                add(value);
              });
      events.add(new MappingEndEvent());
    } else if (node.isList()) {
      FlowStyle flow =
          node.list().stream().allMatch(YamlNode::isText) ? FlowStyle.FLOW : FlowStyle.BLOCK;
      events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, flow));
      node.list().forEach(this::add);
      events.add(new SequenceEndEvent());
    } else if (node.isText()) {
      scalar(node.text(), style(node.text()));
    } else {
      scalar("null", ScalarStyle.PLAIN);
    }
  }

  private static ScalarStyle style(String text) {
    boolean misread =
        text.isEmpty()
            || text.equals("~")
            || text.equals("null")
            || (text.contains("(") && !text.endsWith(")"));
    return text.contains("\n")
        ? ScalarStyle.LITERAL
        : misread ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN;
  }

  private void scalar(String text, ScalarStyle style) {
    events.add(
        new ScalarEvent(
            Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
  }
}
