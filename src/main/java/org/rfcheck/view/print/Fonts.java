package org.rfcheck.view.print;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The fonts for one text: the built-in one, and installed ones for the characters that it lacks.
 */
final class Fonts implements AutoCloseable {
  static final String REPLACEMENT = "□";

  private static final Logger LOG = LoggerFactory.getLogger(Fonts.class);
  private static final String FAMILY = "DejaVu Sans Condensed";
  private static final String BUILT_IN = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";
  private static final int MOST_NAMED = 40;

  private final TrueTypeFont regular = builtIn("");
  private final TrueTypeFont bold = builtIn("-Bold");
  private final List<FontFile> opened = new ArrayList<>();
  private final List<TrueTypeFont> fallbacks = new ArrayList<>();
  private final Map<Integer, Path2D> outlines = new HashMap<>();
  private final Set<Integer> missing = new LinkedHashSet<>();
  private final boolean rightToLeft;

  Fonts(String text, List<Path> folders) throws IOException {
    text.codePoints().filter(c -> c > '~').forEach(missing::add);
    rightToLeft =
        missing.stream()
            .map(Character::getDirectionality)
            .anyMatch(
                way ->
                    way == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        || way == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
    Set<Integer> builtIn = covered(regular);
    builtIn.retainAll(covered(bold));
    missing.removeAll(builtIn);
    if (!missing.isEmpty()) {
      List<Path> files = FontFile.in(folders);
      search(files, false);
      search(files, true);
    }
  }

  /**
   * PDFBox embeds only TrueType outlines. Those of a PostScript font have to be drawn, so they come
   * second.
   */
  private void search(List<Path> files, boolean postScript) {
    for (Path path : files) {
      if (missing.isEmpty()) {
        return;
      }
      try {
        FontFile file = new FontFile(path);
        opened.add(file);
        int before = missing.size();
        for (TrueTypeFont font : file.fonts()) {
          useIfNeeded(font, postScript);
        }
        if (missing.size() == before) {
          opened.remove(file);
          file.close();
        }
      } catch (IOException | RuntimeException e) {
        LOG.debug("the font {} cannot be read: {}", path, e.toString());
      }
    }
  }

  private void useIfNeeded(TrueTypeFont font, boolean postScript) throws IOException {
    Set<Integer> covered = covered(font);
    if (covered.isEmpty() || !mayBeEmbedded(font)) {
      return;
    }
    if (!postScript
        && font.getTableMap().containsKey("glyf")
        && !font.getTableMap().containsKey("sbix")) {
      fallbacks.add(font);
      missing.removeAll(covered);
    } else if (postScript && font instanceof OpenTypeFont open && open.isPostScript()) {
      CFFFont cff = open.getCFF().getFont();
      AffineTransform toEm =
          AffineTransform.getScaleInstance(1.0 / font.getUnitsPerEm(), -1.0 / font.getUnitsPerEm());
      for (int c : covered) {
        int glyph = font.getUnicodeCmapLookup().getGlyphId(c);
        int key = cff.getCharset().isCIDFont() ? cff.getCharset().getCIDForGID(glyph) : glyph;
        outlines.put(c, new Path2D.Double(cff.getType2CharString(key).getPath(), toEm));
        missing.remove(c);
      }
    }
  }

  /** A font's licence bits can forbid embedding. */
  private static boolean mayBeEmbedded(TrueTypeFont font) throws IOException {
    OS2WindowsMetricsTable metrics = font.getOS2Windows();
    return metrics != null
        && font.getPostScript() != null
        && (metrics.getFsType() & 0xF) != OS2WindowsMetricsTable.FSTYPE_RESTRICTED
        && (metrics.getFsType()
                & (OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY
                    | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING))
            == 0;
  }

  private Set<Integer> covered(TrueTypeFont font) throws IOException {
    CmapLookup glyphs = font.getUnicodeCmapLookup();
    return missing.stream()
        .filter(c -> glyphs.getGlyphId(c) != 0)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Gives the renderer the fonts, and returns their names as a CSS font-family. */
  String addTo(PdfRendererBuilder builder, PDDocument document) throws IOException {
    builder.useFont(
        new PDFontSupplier(PDType0Font.load(document, regular, true)),
        FAMILY,
        400,
        FontStyle.NORMAL,
        true);
    builder.useFont(
        new PDFontSupplier(PDType0Font.load(document, bold, true)),
        FAMILY,
        700,
        FontStyle.NORMAL,
        true);
    StringJoiner families = new StringJoiner("', '", "'", "'").add(FAMILY);
    for (int i = 0; i < fallbacks.size(); i++) {
      builder.useFont(
          new PDFontSupplier(PDType0Font.load(document, fallbacks.get(i), true)),
          "installed " + i,
          400,
          FontStyle.NORMAL,
          true);
      families.add("installed " + i);
    }
    return families.toString();
  }

  TrueTypeFont regular() {
    return regular;
  }

  /** The characters that have to be drawn, each one em high with its baseline at 0. */
  Map<Integer, Path2D> outlines() {
    return outlines;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!missing.isEmpty()) {
      String named =
          missing.stream()
              .limit(MOST_NAMED)
              .map(c -> String.format(Locale.ROOT, "%c (U+%04X)", c, c))
              .collect(Collectors.joining(", "));
      warnings.add(
          "no installed font has "
              + named
              + (missing.size() > MOST_NAMED
                  ? " and " + (missing.size() - MOST_NAMED) + " more"
                  : "")
              + ", so the PDF shows "
              + REPLACEMENT
              + " there; install a font that does, or name its folder in RFCHECK_FONTS");
    }
    if (rightToLeft) {
      warnings.add(
          "the PDF prints right-to-left text in the wrong order; print the HTML exhibit from a browser");
    }
    return warnings;
  }

  static TrueTypeFont builtIn(String style) throws IOException {
    try (InputStream bytes =
        Objects.requireNonNull(Fonts.class.getResourceAsStream(BUILT_IN + style + ".ttf"))) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
      // A ligature would keep a search from finding "Wi-Fi" or "certified".
      font.setEnableGsub(false);
      return font;
    }
  }

  @Override
  public void close() throws IOException {
    for (FontFile file : opened) {
      file.close();
    }
  }
}
