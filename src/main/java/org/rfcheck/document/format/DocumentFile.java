package org.rfcheck.document.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Document;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Decoding;
import org.rfcheck.text.InputLimits;

/**
 * Reads a file in the format that its content shows, and refuses one that is past the input limits.
 */
public final class DocumentFile {
  private static final Pattern PDF_OR_DOCX_NAME = Pattern.compile("(?is).*\\.(pdf|docx)");
  private static final int HEAD_BYTES = 1024;

  private DocumentFile() {}

  /**
   * Reads the file.
   *
   * @param sheet the one sheet of a workbook that is wanted
   */
  public static Document read(Path path, @Nullable String sheet) throws IOException {
    String file = path.toString();
    int most = InputLimits.TABLE_MEGABYTES << 20;
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(most + 1);
    }
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    boolean zipped = start.equals("504b0304");
    boolean compound = start.equals("d0cf11e0");
    boolean pdf =
        !zipped
            && new String(bytes, 0, Math.min(HEAD_BYTES, bytes.length), StandardCharsets.ISO_8859_1)
                .matches("(?s).*%PDF-\\d.*");
    if (!zipped && !compound && !pdf) {
      return readText(bytes, path);
    }
    if (pdf != file.toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      throw new BadInputException(
          file,
          0,
          pdf
              ? "is a PDF file, whatever its name says; name it .pdf"
              : "is not a PDF file, whatever its name says; if it is from Word or Excel, name it .docx, .xlsx or .xls");
    }
    int megabytes = compound ? InputLimits.OFFICE_MEGABYTES : InputLimits.DOCUMENT_MEGABYTES;
    if (Files.size(path) > (long) megabytes << 20) {
      throw new BadInputException(
          file,
          0,
          "is larger than the limit of "
              + megabytes
              + " MB; keep only the pages or sheets with the results");
    }
    try {
      return pdf
          ? PdfFile.read(path)
          : zipped ? OfficeFile.readZipped(path, sheet) : OfficeFile.readCompound(path, sheet);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          file,
          0,
          "unpacks to more than fits in memory; keep only the pages or sheets with the results");
    }
  }

  private static Document readText(byte[] bytes, Path path) {
    String file = path.toString();
    Matcher named = PDF_OR_DOCX_NAME.matcher(file);
    if (named.matches()) {
      throw new BadInputException(
          file,
          0,
          bytes.length == 0
              ? "is empty; fetch it again"
              : "is not a "
                  + named.group(1).toUpperCase(Locale.ROOT)
                  + " file, whatever its name says; fetch it again, or if it is text, name it .txt");
    }
    if (bytes.length > InputLimits.TABLE_MEGABYTES << 20) {
      throw new BadInputException(
          file,
          0,
          "is larger than the limit of "
              + InputLimits.TABLE_MEGABYTES
              + " MB for text; keep only the results");
    }
    String text = Decoding.decode(bytes, file);
    List<String> notes = Decoding.guess(bytes).stream().toList();
    return file.toLowerCase(Locale.ROOT).endsWith(".txt") && !CsvFile.isTable(text)
        ? TextFile.read(text, path, notes)
        : CsvFile.read(text, path, notes);
  }
}
