package org.rfcheck.web.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Where a YAML value stands in its text.
 *
 * @param lead where its key or its dash begins; for an item in brackets, where it does itself
 * @param key empty unless it is the value of a key
 * @param children the values of a mapping, or the items of a list
 */
record YamlSpan(
    Shape shape, boolean flow, String key, int lead, int start, int end, List<YamlSpan> children) {
  enum Shape {
    SINGLE,
    MAPPING,
    LIST
  }

  /** One for each document that is not empty. The text has been read without a mistake before. */
  static List<YamlSpan> of(String text) {
    return new Scan(text).documents();
  }

  Optional<YamlSpan> child(String name) {
    return children.stream().filter(child -> child.key.equals(name)).findFirst();
  }

  private static final class Scan {
    private final String text;
    private final Parser parser;

    /** The parser counts code points, and a string counts chars. */
    private final int[] offsets;

    Scan(String text) {
      this.text = text;
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Integer.MAX_VALUE);
      this.parser = new ParserImpl(new StreamReader(text), options);
      this.offsets =
          IntStream.rangeClosed(0, text.length())
              .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
              .toArray();
    }

    List<YamlSpan> documents() {
      List<YamlSpan> documents = new ArrayList<>();
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        if (parser.getEvent().is(Event.ID.DocumentStart)) {
          documents.add(value("", -1));
        }
      }
      return documents.stream().filter(root -> root.shape != Shape.SINGLE).toList();
    }

    private YamlSpan value(String key, int lead) {
      Event event = parser.getEvent();
      int start = offsets[event.getStartMark().getIndex()];
      if (!(event instanceof CollectionStartEvent opening)) {
        int end = offsets[event.getEndMark().getIndex()];
        return new YamlSpan(
            Shape.SINGLE,
            false,
            key,
            lead < 0 ? start : lead,
            start,
            start + text.substring(start, end).stripTrailing().length(),
            List.of());
      }
      boolean mapping = event.is(Event.ID.MappingStart);
      List<YamlSpan> children = new ArrayList<>();
      while (!parser.checkEvent(mapping ? Event.ID.MappingEnd : Event.ID.SequenceEnd)) {
        int at = offsets[parser.peekEvent().getStartMark().getIndex()];
        children.add(
            mapping
                ? value(parser.getEvent() instanceof ScalarEvent name ? name.getValue() : "", at)
                : value("", opening.isFlow() ? at : dashBefore(at)));
      }
      int closing = offsets[parser.getEvent().getEndMark().getIndex()];
      int end = opening.isFlow() ? closing : children.get(children.size() - 1).end;
      return new YamlSpan(
          mapping ? Shape.MAPPING : Shape.LIST,
          opening.isFlow(),
          key,
          lead < 0 ? start : lead,
          start,
          end,
          children);
    }

    /** The item may begin on a later line than its dash, with comments in between. */
    private int dashBefore(int item) {
      int end = item;
      while (true) {
        int line = text.lastIndexOf('\n', end - 1) + 1;
        String code = text.substring(line, end).replaceFirst("(^|\\s)#.*", "").stripTrailing();
        if (code.endsWith("-") || line == 0) {
          return Math.max(0, line + code.length() - 1);
        }
        end = line - 1;
      }
    }
  }
}
