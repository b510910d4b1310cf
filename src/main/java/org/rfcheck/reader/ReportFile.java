package org.rfcheck.reader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.device.Device;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.format.DocumentFile;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Message;
import org.rfcheck.text.Node;
import org.rfcheck.text.Words;

/** Reads a file that holds a lab's table or report. */
public final class ReportFile {
  private static final Pattern TABLES = Pattern.compile("(?is).*\\.(csv|tsv|xlsx)");
  private static final Pattern REPORTS = Pattern.compile("(?is).*\\.(pdf|docx|xls|txt)");
  private static final Pattern OTHER =
      Pattern.compile("(?is).*\\.(xlsm|xlsb|ods|odt|tab|doc|docm)");

  /** What rfcheck itself writes as CSV. */
  private static final Pattern SUMMARY = Pattern.compile("\\W*file\\W+model\\W+pack\\W+verdict\\W");

  private static final Pattern DEVICE =
      Pattern.compile("(?im)(?:^[ \\t]*|[{,] ?)[\"']?transmitters[\"']? *:[ \\t]*(?:$|[\\[#&*])");
  private static final int SUMMARY_BYTES = 128;

  private ReportFile() {}

  /**
   * Whether a file that is named outright is meant as a table or a report. A text file may hold a
   * device instead.
   */
  public static boolean isReport(Path path) {
    String name = name(path);
    return name.toLowerCase(Locale.ROOT).endsWith(".txt")
        ? !holdsDevice(path)
        : Stream.of(TABLES, REPORTS, OTHER).anyMatch(kind -> kind.matcher(name).matches());
  }

  public static boolean holdsDevice(Path path) {
    if (!Files.isRegularFile(path)) {
      return true;
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = in.readNBytes(InputLimits.TABLE_MEGABYTES << 20);
      return DEVICE
          .matcher(
              Decoding.plainSpaces(
                  new String(start, Decoding.wideCharset(start).orElse(StandardCharsets.UTF_8))))
          .find();
    } catch (IOException e) {
      return true;
    }
  }

  /**
   * Whether a file in a folder is a table, and neither a program's lock nor rfcheck's own summary.
   *
   * @param reports whether PDF, Word, XLS and text files count too
   */
  public static boolean isListed(Path path, boolean reports) {
    if (!(TABLES.matcher(name(path)).matches()
            || (reports && REPORTS.matcher(name(path)).matches()))
        || name(path).startsWith("~$")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return !SUMMARY
          .matcher(new String(in.readNBytes(SUMMARY_BYTES), StandardCharsets.ISO_8859_1))
          .lookingAt();
    } catch (IOException e) {
      // Listed, so that it is reported.
      return true;
    }
  }

  /**
   * Reads the file.
   *
   * @param reader validates a device as a file's is
   * @throws BadInputException with every mistake that was found in it
   */
  public static Report read(
      Path path, TableSettings settings, Laws laws, Function<Node, Device> reader)
      throws IOException {
    Document document = DocumentFile.read(path, settings.sheet());
    if (document.kind() == Document.Kind.WORKBOOK) {
      document = oneSheet(document, settings);
    }
    if (!OwnExhibit.isOne(document)) {
      return new LabReport(document, settings, laws, reader);
    }
    List<Message> notes = notes(document, settings);
    if (!settings.isEmpty()) {
      notes.add(
          Message.caution().and("options such as --distance and --column do not apply to it"));
    }
    return new OwnExhibit(document, notes, reader);
  }

  /** What the user should know about how the file was opened. */
  static List<Message> notes(Document document, TableSettings settings) {
    List<Message> notes = new ArrayList<>();
    document.notes().forEach(note -> notes.add(Message.of(note)));
    if (settings.sheet() != null && document.kind() != Document.Kind.WORKBOOK) {
      notes.add(Message.caution().and("--sheet does not apply, since this is not a workbook"));
    }
    return notes;
  }

  private static Document oneSheet(Document book, TableSettings settings) {
    String file = book.path().toString();
    List<Passage> tables =
        book.passages().stream()
            .filter(
                sheet ->
                    !sheet.hidden()
                        && OneReading.holdsTable(book.with(List.of(sheet), ""), settings))
            .toList();
    List<Passage> hidden = book.passages().stream().filter(Passage::hidden).toList();
    if (tables.size() > 1) {
      throw new BadInputException(
          file, 0, "the sheets " + names(tables) + " each hold a table; choose one with --sheet");
    }
    if (tables.isEmpty() && !hidden.isEmpty()) {
      throw new BadInputException(
          file,
          0,
          "no table of transmitters was found; --sheet can name the hidden " + names(hidden));
    }
    List<Passage> others =
        book.passages().stream().filter(sheet -> !tables.contains(sheet)).toList();
    return book.with(
        tables,
        others.isEmpty()
            ? ""
            : "read the sheet "
                + names(tables)
                + ", and not "
                + names(others)
                + "; --sheet chooses another");
  }

  private static String names(List<Passage> sheets) {
    return Words.list(sheets.stream().map(sheet -> Excerpt.quoted(sheet.place().sheet())).toList());
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
