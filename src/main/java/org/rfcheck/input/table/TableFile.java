package org.rfcheck.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Words;

/** Reads a file that holds a lab's table. Its content says which kind it is, not its name. */
public final class TableFile {
  private static final Pattern READ = Pattern.compile("(?is).*\\.(csv|tsv|xlsx)");
  private static final Pattern OTHER = Pattern.compile("(?is).*\\.(xls|xlsm|xlsb|ods|tab)");
  private static final Pattern SUMMARY = Pattern.compile("\\W*file\\W+model\\W+pack\\W+verdict\\W");
  private static final int SUMMARY_BYTES = 128;

  private TableFile() {}

  /** Whether a file that is named outright is meant as a table. */
  public static boolean isTable(Path path) {
    return READ.matcher(name(path)).matches() || OTHER.matcher(name(path)).matches();
  }

  /** Whether a file in a folder is a table, and neither Excel's lock nor rfcheck's own summary. */
  public static boolean isListed(Path path) {
    if (!READ.matcher(name(path)).matches() || name(path).startsWith("~$")) {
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
   * Reads the table.
   *
   * @throws BadInputException with every mistake that was found in it
   */
  public static ImportedDevice read(Path path, TableSettings settings) throws IOException {
    String file = path.toString();
    int most = InputLimits.TABLE_MEGABYTES << 20;
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(most + 1);
    }
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("504b0304")) {
      return choose(Workbook.read(path, settings.sheet()), settings, file, List.of());
    }
    if (start.equals("d0cf11e0")) {
      throw new BadInputException(
          file,
          0,
          "this is an old .xls workbook, or one with a password; save it as .xlsx with no password, or as CSV");
    }
    if (bytes.length > most) {
      throw new BadInputException(
          file,
          0,
          "the table is larger than the limit of "
              + InputLimits.TABLE_MEGABYTES
              + " MB; keep only the transmitters");
    }
    return choose(
        new Workbook.Sheets(List.of(CsvFile.read(bytes, file)), List.of()),
        settings,
        file,
        Decoding.guess(bytes).stream().toList());
  }

  private static ImportedDevice choose(
      Workbook.Sheets sheets, TableSettings settings, String file, List<String> notes) {
    Headings headings = new Headings(settings.columns());
    List<Sheet> all = Stream.concat(sheets.visible().stream(), sheets.hidden().stream()).toList();
    List<Sheet> tables =
        sheets.visible().stream().filter(sheet -> Layout.hasTable(sheet, headings)).toList();
    if (tables.size() > 1) {
      throw new BadInputException(
          file, 0, "the sheets " + names(tables) + " each hold a table; choose one with --sheet");
    }
    if (tables.isEmpty()) {
      throw new BadInputException(
          file,
          0,
          "no table of transmitters was found; it needs headers such as 'Frequency (MHz)' and 'Power (dBm)', or --column \"HEADER=key\" for each of its own"
              + (sheets.hidden().isEmpty()
                  ? ""
                  : "; --sheet can name the hidden " + names(sheets.hidden())));
    }
    Sheet sheet = tables.get(0);
    Remarks remarks = new Remarks(file, sheet.name());
    notes.forEach(remarks::note);
    List<Sheet> others =
        all.stream()
            .filter(other -> !other.name().equals(sheet.name()) && !other.rows().isEmpty())
            .toList();
    if (!others.isEmpty()) {
      remarks.note(
          "read the sheet "
              + names(tables)
              + ", and not "
              + names(others)
              + "; --sheet chooses another");
    }
    if (settings.sheet() != null && sheet.name().isEmpty()) {
      remarks.caution("--sheet does not apply, since this is not a workbook");
    }
    return SheetReader.read(sheet, settings, remarks);
  }

  private static String names(List<Sheet> sheets) {
    return Words.list(sheets.stream().map(sheet -> Excerpt.quoted(sheet.name())).toList());
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
