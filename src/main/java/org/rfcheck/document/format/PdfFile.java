package org.rfcheck.document.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.InputLimits;
import org.slf4j.LoggerFactory;

/** Reads a PDF's text and tables. Its links, scripts and attachments are never looked at. */
final class PdfFile implements UnruledText.Numbering {
  private static final int TAIL_BYTES = 4096;

  /**
   * A line that reaches this share of the width of the page's text may continue on the next line.
   */
  private static final float WRAPS_FROM = 0.85f;

  private final List<Passage> passages = new ArrayList<>();
  private int page;
  private int line;
  private int tables;

  private PdfFile() {}

  static Document read(Path path) throws IOException {
    String file = path.toString();
    requireEndMarker(path);
    try (PDDocument pdf = open(path)) {
      if (pdf.getNumberOfPages() > InputLimits.PAGES) {
        throw pastLimit(file, InputLimits.printed(InputLimits.PAGES) + " pages");
      }
      checkUnpackedSize(pdf, file);
      return new PdfFile().document(pdf, path);
    } catch (InvalidPasswordException e) {
      throw new BadInputException(
          file,
          0,
          "needs a password; ask for a copy without one, or open it and print it to a new PDF");
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError | LinkageError e) {
      LoggerFactory.getLogger(PdfFile.class).debug("unreadable PDF", e);
      throw new BadInputException(
          file,
          0,
          "the PDF is damaged, or locked with a certificate; fetch it again, or open it and print it to a new PDF");
    }
  }

  private static PDDocument open(Path path) throws IOException {
    StandardFonts.skipSystemScan();
    return Loader.loadPDF(path.toFile());
  }

  static BadInputException pastLimit(String file, String limit) {
    return new BadInputException(
        file,
        0,
        "the PDF is past the limit of " + limit + "; keep only the pages with the results");
  }

  /**
   * Refuses a file that was cut short. PDFBox would repair it, and its last pages would be lost
   * without a word.
   */
  private static void requireEndMarker(Path path) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
      byte[] tail = new byte[(int) Math.min(TAIL_BYTES, in.length())];
      in.seek(in.length() - tail.length);
      in.readFully(tail);
      String text = new String(tail, StandardCharsets.ISO_8859_1);
      int end = text.lastIndexOf("%%EOF");
      if (end < 0 || text.indexOf(" obj", end) > 0) {
        throw new BadInputException(
            path.toString(), 0, "the PDF is cut short; fetch or save it again");
      }
    }
  }

  /** Unpacks every stream but pictures and attachments, into a buffer that stops at the limit. */
  private static void checkUnpackedSize(PDDocument pdf, String file) throws IOException {
    long left = (long) InputLimits.PDF_MEGABYTES << 20;
    // A negative offset marks an object stored inside a stream, and such an object is never a
    // stream itself.
    for (var entry : List.copyOf(pdf.getDocument().getXrefTable().entrySet())) {
      if (entry.getValue() > 0
          && pdf.getDocument().getObjectFromPool(entry.getKey()).getObject()
              instanceof COSStream part
          && !COSName.IMAGE.equals(part.getCOSName(COSName.SUBTYPE))
          && !COSName.EMBEDDED_FILE.equals(part.getCOSName(COSName.TYPE))) {
        left -= unpackedSize(part, Math.min(left, (long) InputLimits.PDF_MEGABYTES << 18), file);
      }
    }
  }

  private static int unpackedSize(COSStream part, long most, String file) throws IOException {
    List<? extends COSBase> filters =
        part.getFilters() instanceof COSArray array
            ? array.toList()
            : Stream.ofNullable(part.getFilters()).toList();
    InputStream packed = part.createRawInputStream();
    int size = 0;
    for (int i = 0;
        i < filters.size()
            && filters.get(i) instanceof COSName name
            && name.getName().matches("(Fl|LZW|R|A).*");
        i++) {
      ByteArrayOutputStream out =
          new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
              if (count + length > most) {
                throw pastLimit(
                    file,
                    InputLimits.PDF_MEGABYTES
                        + " MB when it is unpacked, or "
                        + InputLimits.PDF_MEGABYTES / 4
                        + " MB in one part");
              }
              super.write(bytes, from, length);
            }

            @Override
            public synchronized void write(int b) {
              write(new byte[] {(byte) b}, 0, 1);
            }
          };
      FilterFactory.INSTANCE.getFilter(name).decode(packed, out, part, i);
      size = out.size();
      packed = new ByteArrayInputStream(out.toByteArray());
    }
    return size;
  }

  private Document document(PDDocument pdf, Path path) throws IOException {
    PdfPage reader = new PdfPage(path.toString());
    List<Integer> unread = new ArrayList<>();
    boolean anyText = false;
    for (PDPage each : pdf.getPages()) {
      page++;
      reader.read(each);
      anyText |= reader.hasText();
      if (reader.isUnread()) {
        unread.add(page);
      }
      addPage(reader);
    }
    if (!anyText) {
      throw new BadInputException(
          path.toString(),
          0,
          "the PDF has no text that can be read, so it is probably a scan; ask for the original, or type its table into a CSV file");
    }
    List<String> notes = new ArrayList<>();
    AccessPermission allowed = pdf.getCurrentAccessPermission();
    if (!allowed.canExtractContent() || !allowed.canModify()) {
      notes.add(
          "the PDF is flagged against copying or changing; it is read as a viewer reads it, and left as it is");
    }
    if (!unread.isEmpty()) {
      notes.add(Document.noteOnUnread(unread));
    }
    return new Document(path, Document.Kind.PDF, passages, notes, false, unread);
  }

  private void addPage(PdfPage reader) {
    List<RuledGrid> grids = RuledGrid.of(reader.ruledLines());
    List<TextLine> lines =
        Glyph.lines(
            StackedFractions.flattened(
                reader.glyphs().stream()
                    .filter(glyph -> grids.stream().noneMatch(grid -> grid.addIfInside(glyph)))
                    .toList(),
                reader.ruledLines()));
    float wrapsFrom =
        WRAPS_FROM
            * (float) Math.max(450, lines.stream().mapToDouble(TextLine::right).max().orElse(0));
    int done = 0;
    for (RuledGrid grid :
        grids.stream().sorted(Comparator.comparingDouble(RuledGrid::top)).toList()) {
      int from = done;
      while (done < lines.size() && lines.get(done).baseline() < grid.top() + 2) {
        done++;
      }
      passages.addAll(UnruledText.of(lines.subList(from, done), this, wrapsFrom));
      List<SheetRow> rows = grid.rows(this);
      if (!rows.isEmpty()) {
        passages.add(Passage.grid(rows));
      }
    }
    passages.addAll(UnruledText.of(lines.subList(done, lines.size()), this, wrapsFrom));
  }

  @Override
  public Place next(TextLine text) {
    return Place.onLine(Document.Kind.PDF, page, ++line);
  }

  @Override
  public int nextTable() {
    return ++tables;
  }
}
