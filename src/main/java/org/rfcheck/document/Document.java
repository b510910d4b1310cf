package org.rfcheck.document;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a file holds, in reading order.
 *
 * @param notes what the user should know about how it was read
 * @param semicolons whether they part its cells, as they do where the decimal mark is a comma
 * @param unreadPages those of a PDF that hold only a picture, or text that is turned
 */
public record Document(
    Path path,
    Kind kind,
    List<Passage> passages,
    List<String> notes,
    boolean semicolons,
    List<Integer> unreadPages) {

  /** The kinds of file. */
  public enum Kind {
    CSV,
    WORKBOOK,
    TEXT,
    WORD,
    PDF;

    /** Whether it is a table that somebody prepared, and not a report with much else in it. */
    public boolean isSheet() {
      return this == CSV || this == WORKBOOK;
    }
  }

  /** The same with only some of its passages, and a further note unless that is empty. */
  public Document with(List<Passage> some, String note) {
    return new Document(
        path,
        kind,
        some,
        Stream.concat(notes.stream(), Stream.of(note)).filter(text -> !text.isEmpty()).toList(),
        semicolons,
        unreadPages);
  }
}
