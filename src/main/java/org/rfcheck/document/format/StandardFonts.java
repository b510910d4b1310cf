package org.rfcheck.document.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * Stands in for the fonts that a PDF names but does not embed. To find them PDFBox would read every
 * installed font, and leave a cache in the user's home folder.
 */
public final class StandardFonts implements FontMapper {
  /**
   * The system property that allows the stand-in. The command line sets it. The Java API does not,
   * since the stand-in would affect all use of PDFBox in the caller's process.
   */
  public static final String ALLOWED = "rfcheck.standardFonts";

  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static boolean installed;

  private final TrueTypeFont font;

  private StandardFonts(TrueTypeFont font) {
    this.font = font;
  }

  public static synchronized void skipSystemScan() throws IOException {
    if (Boolean.getBoolean(ALLOWED) && !installed) {
      try (InputStream in = Objects.requireNonNull(FontMapper.class.getResourceAsStream(FONT))) {
        FontMappers.set(
            new StandardFonts(
                new org.apache.fontbox.ttf.TTFParser()
                    .parse(new org.apache.pdfbox.io.RandomAccessReadBuffer(in))));
      }
      installed = true;
    }
  }

  @Override
  public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
    return new FontMapping<>(font, false);
  }

  @Override
  public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
    return new FontMapping<>(font, false);
  }

  @Override
  public CIDFontMapping getCIDFont(
      String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
    return new CIDFontMapping(null, font, true);
  }
}
