package org.rfcheck.report.exhibit;

import java.io.IOException;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * Stands in for PDF's standard fonts, which the renderer loads and the exhibit never uses. To find
 * them PDFBox would read every installed font, and leave a cache in the user's home folder.
 */
public final class StandardFonts implements FontMapper {
  private final TrueTypeFont font;

  private StandardFonts(TrueTypeFont font) {
    this.font = font;
  }

  /** This holds for the whole process, so the command line does it and the API does not. */
  public static void skipSystemScan() throws IOException {
    FontMappers.set(new StandardFonts(Fonts.builtIn("")));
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
