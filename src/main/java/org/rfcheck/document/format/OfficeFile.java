package org.rfcheck.document.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Document;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.InputLimits;
import org.slf4j.LoggerFactory;
import org.xml.sax.SAXException;

/** Opens a file of Word or Excel, once it is known to be within the limits. */
final class OfficeFile {
  private static final String NEEDS_PASSWORD =
      "needs a password; open it, and save a copy without one";

  private OfficeFile() {}

  /** Reads a DOCX or XLSX file. */
  static Document readZipped(Path path, @Nullable String sheet) {
    String file = path.toString();
    try {
      checkUnpackedSize(path);
      // Our own limit on the unpacked size replaces POI's limit on the compression ratio, which
      // would refuse a sheet just for being repetitive.
      ZipSecureFile.setMinInflateRatio(0);
      OPCPackage parts = OPCPackage.open(path.toFile(), PackageAccess.READ);
      try {
        return read(parts, path, sheet);
      } finally {
        parts.revert();
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | RuntimeException
        | StackOverflowError e) {
      throw damaged(file, e);
    }
  }

  private static Document read(OPCPackage parts, Path path, @Nullable String sheet)
      throws IOException, SAXException {
    boolean strict =
        !parts.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT).isEmpty();
    PackagePart main =
        parts
            .getPartsByRelationshipType(
                strict
                    ? PackageRelationshipTypes.STRICT_CORE_DOCUMENT
                    : PackageRelationshipTypes.CORE_DOCUMENT)
            .get(0);
    if (main.getContentType().matches("(?i).*(wordprocessing|ms-word).*")) {
      return WordFile.read(main, path);
    }
    if (!main.getContentType().matches("(?i).*(spreadsheetml|ms-excel).*xml")) {
      throw notWordOrExcel(path);
    }
    if (strict) {
      throw new BadInputException(
          path.toString(),
          0,
          "is a Strict Open XML workbook; in Excel, save it as a plain Excel Workbook (.xlsx), or as CSV");
    }
    return WorkbookFile.read(new XSSFWorkbook(parts), path, sheet);
  }

  /**
   * Reads an XLS file. Other files in Office's older container, such as .doc and encrypted files,
   * are refused.
   */
  static Document readCompound(Path path, @Nullable String sheet) {
    String file = path.toString();
    try (POIFSFileSystem parts = new POIFSFileSystem(path.toFile(), true)) {
      if (parts.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw new BadInputException(file, 0, NEEDS_PASSWORD);
      }
      if (parts.getRoot().hasEntryCaseInsensitive("WordDocument")) {
        throw new BadInputException(file, 0, "is an old Word file (.doc); save it as .docx or PDF");
      }
      return WorkbookFile.read(new HSSFWorkbook(parts, false), path, sheet);
    } catch (BadInputException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw new BadInputException(file, 0, NEEDS_PASSWORD);
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  /** Unpacks the archive to measure it, since the sizes that it declares may be wrong. */
  private static void checkUnpackedSize(Path path) throws IOException {
    long left = (long) InputLimits.OFFICE_MEGABYTES << 20;
    long elements = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw notWordOrExcel(path);
      }
      for (ZipEntry entry :
          zip.stream()
              .filter(part -> !part.getName().matches("(xl|word)/(media|embeddings|fonts)/.*"))
              .toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read > 0 && left >= 0; read = in.read(buffer)) {
            left -= read;
            elements += countTags(buffer, read);
          }
        }
      }
    }
    if (left < 0 || elements > InputLimits.OFFICE_TAGS) {
      throw new BadInputException(
          path.toString(),
          0,
          "unpacks to more than the limit of "
              + (left < 0
                  ? InputLimits.OFFICE_MEGABYTES + " MB"
                  : InputLimits.printed(InputLimits.OFFICE_TAGS)
                      + " tags, those of blank cells included")
              + "; copy the results to a file of their own");
    }
  }

  private static long countTags(byte[] xml, int length) {
    return IntStream.range(0, length).filter(i -> xml[i] == '<').count();
  }

  private static BadInputException notWordOrExcel(Path path) {
    return new BadInputException(
        path.toString(),
        0,
        "is neither a Word file nor an Excel workbook (is it .ods, .odt, .xlsb or a zip?); save it as .docx, .xlsx, PDF or CSV");
  }

  /** POI has no one exception for a damaged file, so every failure is reported as damage. */
  private static BadInputException damaged(String file, Throwable cause) {
    LoggerFactory.getLogger(OfficeFile.class).debug("unreadable file", cause);
    return new BadInputException(
        file,
        0,
        "is damaged or cut short; fetch it again, or open it in Word or Excel and save it again");
  }
}
