package org.rfcheck.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.Printable;

/** Writes maps, lists, text and numbers as JSON, with the same bytes on every machine and JDK. */
public enum Json {
  PRETTY,
  ONE_LINE;

  /** Jackson's own way of printing a double, since the JDK's changed in version 19. */
  private static final ObjectWriter WRITER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .disable(
                      StreamWriteFeature.AUTO_CLOSE_TARGET,
                      StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                  .build())
          .writer(new TerminalEscapes());

  public static String pretty(Object tree) {
    return PRETTY.text(tree);
  }

  public String text(Object tree) {
    StringWriter text = new StringWriter();
    try {
      write(tree, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes as it goes, so the record of a large device is never in memory as a whole. */
  public void write(Object tree, Writer out) throws IOException {
    (this == PRETTY ? WRITER.with(printer()) : WRITER).writeValue(out, tree);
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

  /** JSON allows some characters in a string that a terminal would act on. */
  private static final class TerminalEscapes extends CharacterEscapes {
    private final int[] ascii = standardAsciiEscapesForJSON();

    TerminalEscapes() {
      ascii[0x7F] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Printable.isControl(c) ? new SerializedString(Printable.escape(c)) : null;
    }
  }
}
