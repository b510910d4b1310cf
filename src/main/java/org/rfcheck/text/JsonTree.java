package org.rfcheck.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Builds nodes from Jackson's tokens, so that numbers keep their digits. */
final class JsonTree {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonParser parser;
  private final String file;
  private final int linesBefore;
  private final int maxValues;
  private int values;

  private JsonTree(JsonParser parser, String file, int firstLine, int maxValues) {
    this.parser = parser;
    this.file = file;
    this.linesBefore = firstLine - 1;
    this.maxValues = maxValues;
  }

  static Node parse(String text, String file, int firstLine, int maxValues) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonTree(parser, file, firstLine, maxValues).root();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node root() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new BadInputException(file, 0, "the file is empty; it should hold a JSON object");
      }
      Node root = value(0);
      if (parser.nextToken() != null) {
        throw mistake(
            "more follows the end of the JSON value; keep one to a file, or one to a line in a"
                + " .jsonl file");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw new BadInputException(
          file,
          linesBefore + Math.max(1, at.getLineNr()),
          "not valid JSON at column " + at.getColumnNr() + ": " + advice(e));
    }
  }

  private Node value(int depth) throws IOException {
    if (depth > InputLimits.NESTING) {
      throw mistake(Documents.tooDeep());
    }
    if (++values > maxValues) {
      throw mistake(Documents.tooManyValues(maxValues));
    }
    int line = line();
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      List<Node.Entry> entries = new ArrayList<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        int keyLine = line();
        parser.nextToken();
        entries.add(new Node.Entry(key, keyLine, value(depth + 1)));
      }
      return new Node.Mapping(List.copyOf(entries), line);
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(depth + 1));
      }
      return new Node.Sequence(List.copyOf(items), line);
    }
    return new Node.Scalar(parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText(), line);
  }

  /** Jackson's own messages name its classes and switches, which a user cannot act on. */
  private static String advice(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return "a key or value is far too long; shorten it";
    }
    if (message.contains("end-of-input")) {
      return "it ends too early; close every quote and bracket";
    }
    if (message.contains("comment")) {
      return "JSON has no comments; remove it, or write the file as YAML";
    }
    if (message.contains("close marker")) {
      return "this bracket closes nothing that is open; match each { with } and each [ with ]";
    }
    if (message.contains("expecting comma")) {
      return "a comma or closing bracket is missing; a value with a unit also needs double quotes";
    }
    if (message.contains("expecting a colon")) {
      return "put a colon after the key";
    }
    if (message.contains("double-quote to start")) {
      return "expected a key in straight double quotes; remove any comma after the last entry";
    }
    if (message.contains("CTRL-CHAR") || message.contains("escape")) {
      return "close the quotes on their line, and write a tab as \\t and a backslash as \\\\";
    }
    return "expected a value; put text in straight double quotes, and no comma after the last item";
  }

  private int line() {
    return linesBefore + parser.currentTokenLocation().getLineNr();
  }

  private BadInputException mistake(String message) {
    return new BadInputException(file, line(), message);
  }
}
