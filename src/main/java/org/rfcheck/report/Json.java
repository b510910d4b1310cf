package org.rfcheck.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import org.rfcheck.text.Printable;

/** Writes maps, lists, text and numbers as JSON, with the same bytes on every machine and JDK. */
public final class Json {
  /** Jackson's own way of printing a double, since the JDK's changed in version 19. */
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build());

  private static final ObjectWriter PRETTY = MAPPER.writer(printer());

  private Json() {}

  public static String pretty(Object tree) {
    return write(PRETTY, tree);
  }

  public static String oneLine(Object tree) {
    return write(MAPPER.writer(), tree);
  }

  private static String write(ObjectWriter writer, Object tree) {
    String json;
    try {
      json = writer.writeValueAsString(tree);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
    // JSON allows some characters in a string that a terminal would act on.
    StringBuilder safe = new StringBuilder(json.length());
    int from = 0;
    for (int i = 0; i < json.length(); i++) {
      if (json.charAt(i) > '~' && Printable.isControl(json.charAt(i))) {
        safe.append(json, from, i).append(Printable.escape(json.charAt(i)));
        from = i + 1;
      }
    }
    return from == 0 ? json : safe.append(json, from, json.length()).toString();
  }

  private static DefaultPrettyPrinter printer() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }
}
