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
 * @param entryStart where the value's key or dash begins; for an item in brackets, where the item
 *     itself begins
 * @param key empty unless this is the value of a key
 * @param children the values of a mapping, or the items of a list
 */
record YamlSpan(
    Shape shape,
    boolean flow,
    String key,
    int entryStart,
    int start,
    int end,
    List<YamlSpan> children) {
  enum Shape {
    SINGLE,
    MAPPING,
    LIST
  }

  /** The root of each document that is not empty. The text must already be known to parse. */
  static List<YamlSpan> of(String text) {
    return new Scan(text).documents();
  }

  Optional<YamlSpan> child(String name) {
    return children.stream().filter(child -> child.key.equals(name)).findFirst();
  }

  private static final class Scan {
    private final String text;
    private final Parser parser;

    /**
     * The char offset of each code point, since the parser counts code points and a string counts
     * chars.
     */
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

    private YamlSpan value(String key, int entryStart) {
      Event event = parser.getEvent();
      int start = offsets[event.getStartMark().getIndex()];
      if (!(event instanceof CollectionStartEvent opening)) {
        int end = offsets[event.getEndMark().getIndex()];
        return new YamlSpan(
            Shape.SINGLE,
            false,
            key,
            entryStart < 0 ? start : entryStart,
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
          entryStart < 0 ? start : entryStart,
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
