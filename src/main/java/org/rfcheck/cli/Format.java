package org.rfcheck.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Words;

/** The forms that a check's result can take. */
enum Format {
  TEXT,
  JSON,
  JSONL,
  CSV,
  HTML,
  PDF,
  DOCX;

  boolean isBinary() {
    return this == PDF || this == DOCX;
  }

  /** The format that was asked for; failing that, the one that the output file's name implies. */
  static Format choose(@Nullable Format asked, @Nullable Path output) {
    if (asked != null || output == null) {
      return Objects.requireNonNullElse(asked, TEXT);
    }
    String extension = output.toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
    String name =
        Map.of("txt", "text", "ndjson", "jsonl", "htm", "html").getOrDefault(extension, extension);
    return Arrays.stream(values())
        .filter(format -> format.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    output.toString(),
                    0,
                    "its name does not tell the format; add --format, one of "
                        + List.of(values())));
  }

  @Override
  public String toString() {
    return Words.of(this);
  }
}
