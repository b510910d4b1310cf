package org.rfcheck.document;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rfcheck.text.Words;

/**
 * What a file holds, in reading order.
 *
 * @param notes what the user should know about how the file was read
 * @param semicolons whether semicolons separate the cells, as they do where the decimal mark is a
 *     comma
 * @param unreadPages the pages of a PDF that hold only a picture, or rotated text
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

    /**
     * Whether the file is a table that somebody prepared, and not a report with much else in it.
     */
    public boolean isSheet() {
      return this == CSV || this == WORKBOOK;
    }
  }

  /** What the user is told of pages that are not read. */
  public static String noteOnUnread(List<Integer> pages) {
    return "page "
        + Words.list(pages.stream().map(String::valueOf).toList())
        + ": a picture or turned text, which is not read";
  }

  /**
   * This document with only some of its passages, and with one more note unless the note is empty.
   */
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
