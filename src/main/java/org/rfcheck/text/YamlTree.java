package org.rfcheck.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds nodes from SnakeYAML's events, so that {@code 007} and {@code no} stay as typed. */
final class YamlTree {
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";
  private static final Set<String> PLAIN_TYPES =
      Set.of("str", "int", "float", "bool", "map", "seq");

  /**
   * The node that an alias stands for, with how many values it holds and how many levels deep it
   * is.
   */
  private record Anchored(Node node, int values, int levels) {}

  private final String text;
  private final String file;
  private final int firstLine;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int aliases;
  private int deepest;

  YamlTree(String text, String file, int firstLine) {
    this.text = text;
    this.file = file;
    this.firstLine = firstLine;
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.parser = new ParserImpl(new StreamReader(text), options);
  }

  List<Node> documents() {
    checkCharacters();
    List<Node> documents = new ArrayList<>();
    try {
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        if (parser.getEvent().is(Event.ID.DocumentStart)) {
          anchors.clear();
          values = 0;
          aliases = 0;
          Node root = value(0);
          if (!(root instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
            documents.add(root);
          }
        }
      }
    } catch (MarkedYAMLException e) {
      throw syntaxError(e);
    } catch (YAMLException | IllegalArgumentException e) {
      throw mistake(firstLine, "not valid YAML; check the quotes and backslashes from here on");
    }
    return documents;
  }

  /** SnakeYAML refuses control characters too, but without their line. */
  private void checkCharacters() {
    int line = firstLine;
    int lineStart = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == '\n') {
        line++;
        lineStart = i + 1;
      } else if (!StreamReader.isPrintable(c)) {
        throw mistake(
            line, String.format(Locale.ROOT, "YAML does not allow character U+%04X; remove it", c));
      } else if (i - lineStart >= InputLimits.YAML_LINE) {
        throw mistake(
            line,
            "the line is longer than the limit of "
                + InputLimits.printed(InputLimits.YAML_LINE)
                + " characters; break it up");
      }
    }
  }

  private Node value(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    int line = line(event.getStartMark());
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), depth, line);
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = depth;
    countValues(1, depth, line);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      checkTag(scalar.getTag(), line);
      boolean isNull =
          scalar.isPlain() && scalar.getTag() == null && NULLS.contains(scalar.getValue());
      node = new Node.Scalar(isNull ? "" : scalar.getValue(), line);
    } else {
      checkTag(((CollectionStartEvent) event).getTag(), line);
      node = event.is(Event.ID.MappingStart) ? mapping(depth, line) : sequence(depth, line);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, values - valuesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node alias(String name, int depth, int line) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw mistake(
          line,
          "the alias "
              + Excerpt.quoted("*" + name)
              + " has no finished anchor before it in this document; add one, or put the text in"
              + " quotes");
    }
    if (++aliases > InputLimits.ALIASES || values + anchored.values() > InputLimits.VALUES) {
      throw mistake(
          line,
          "the aliases pass the limit of "
              + InputLimits.printed(InputLimits.ALIASES)
              + ", or stand for more than "
              + InputLimits.printed(InputLimits.VALUES)
              + " values; use fewer");
    }
    countValues(anchored.values(), depth + anchored.levels(), line);
    return anchored.node();
  }

  private Node sequence(int depth, int line) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(value(depth + 1));
    }
    parser.getEvent();
    return new Node.Sequence(List.copyOf(items), line);
  }

  private Node mapping(int depth, int line) {
    List<Node.Entry> entries = new ArrayList<>();
    Node merged = null;
    int mergeAt = 0;
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      int keyLine = line(parser.peekEvent().getStartMark());
      if (!(value(depth + 1) instanceof Node.Scalar key)) {
        throw mistake(keyLine, "a key must be a word; put text that has brackets in quotes");
      }
      if (key.text().length() > InputLimits.LABEL_LENGTH) {
        throw mistake(
            keyLine, "the key " + Excerpt.quoted(key.text()) + " is far too long; shorten it");
      }
      // Only values count towards the limit, as in JSON.
      values--;
      Node value = value(depth + 1);
      if (!key.text().equals("<<")) {
        entries.add(new Node.Entry(key.text(), keyLine, value));
      } else if (merged == null) {
        merged = value;
        mergeAt = entries.size();
      } else {
        throw mistake(keyLine, "'<<' is given twice; merge several as <<: [*first, *second]");
      }
    }
    parser.getEvent();
    if (merged != null) {
      entries.addAll(mergeAt, inherited(merged, entries));
    }
    return new Node.Mapping(List.copyOf(entries), line);
  }

  /** A mapping's own keys win over merged ones, and an earlier merged mapping over a later one. */
  private List<Node.Entry> inherited(Node merged, List<Node.Entry> own) {
    Set<String> taken = new HashSet<>();
    own.forEach(entry -> taken.add(entry.key().toLowerCase(Locale.ROOT)));
    List<Node.Entry> inherited = new ArrayList<>();
    for (Node source : merged instanceof Node.Sequence list ? list.items() : List.of(merged)) {
      if (!(source instanceof Node.Mapping mapping)) {
        throw mistake(source.line(), "'<<' merges keys and values only; write <<: *anchor");
      }
      List<Node.Entry> fresh =
          mapping.entries().stream()
              .filter(entry -> !taken.contains(entry.key().toLowerCase(Locale.ROOT)))
              .toList();
      fresh.forEach(entry -> taken.add(entry.key().toLowerCase(Locale.ROOT)));
      inherited.addAll(fresh);
    }
    return inherited;
  }

  private void countValues(int more, int depth, int line) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > InputLimits.NESTING) {
      throw mistake(line, Documents.tooDeep());
    }
    if (values > InputLimits.VALUES) {
      throw mistake(line, Documents.tooManyValues(InputLimits.VALUES));
    }
  }

  private void checkTag(@Nullable String tag, int line) {
    if (tag != null && !PLAIN_TYPES.contains(tag.replace(STANDARD_TAG, ""))) {
      throw mistake(
          line,
          "the YAML tag "
              + Excerpt.quoted(tag.replace(STANDARD_TAG, "!!"))
              + " has no meaning here; remove it, or put the text in quotes");
    }
  }

  private BadInputException syntaxError(MarkedYAMLException e) {
    String context = String.valueOf(e.getContext());
    String problem = String.valueOf(e.getProblem());
    // The parser notices these mistakes only further on, so report the line where the construct
    // began.
    boolean unfinished =
        context.contains("quoted scalar")
            || context.contains("simple key")
            || context.contains("flow mapping")
            || context.contains("flow sequence");
    Mark mark = unfinished && e.getContextMark() != null ? e.getContextMark() : e.getProblemMark();
    return mistake(
        mark == null ? firstLine : line(mark), "not valid YAML: " + advice(context, problem));
  }

  private static String advice(String context, String problem) {
    if (problem.contains("(TAB)")) {
      return "a tab stands where YAML allows none; indent with spaces";
    }
    if (problem.contains("escape")) {
      return "a backslash in double quotes starts an escape; use single quotes";
    }
    if (context.contains("quoted scalar")) {
      return "a quote opens here and never closes; close it";
    }
    if (context.contains("simple key")) {
      return "expected 'key: value'; put a colon and a space after the key";
    }
    if (context.contains("flow")) {
      return "a bracket is not closed, or a comma is missing; text with brackets needs quotes";
    }
    if (problem.contains("mapping values are not allowed")) {
      return "a colon stands inside a value; put the value in quotes, or, if this is a key, line it"
          + " up with the others and check that the line above is 'key: value'";
    }
    if (problem.contains("<block end>") || problem.contains("<document start>")) {
      return "this line does not fit those above; line it up with its neighbours, and put quotes"
          + " around the whole of a value or none of it";
    }
    return "a value starts with a sign that YAML reserves, such as - > * & % or @; put it in quotes";
  }

  private int line(Mark mark) {
    return firstLine + mark.getLine();
  }

  private BadInputException mistake(int line, String message) {
    return new BadInputException(file, line, message);
  }
}
