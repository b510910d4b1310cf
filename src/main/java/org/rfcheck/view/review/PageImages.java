package org.rfcheck.view.review;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.rfcheck.document.format.StandardFonts;
import org.slf4j.LoggerFactory;

/** Draws a PDF's pages as pictures. */
final class PageImages {
  private static final float LONGER_SIDE = 1650;

  /** A larger page holds a photograph, which JPEG packs far better. */
  private static final int MOST_PNG_BYTES = 500_000;

  /** A page's picture, and its size in points. */
  record Picture(int page, float width, float height, String dataUri) {}

  private PageImages() {}

  static List<Picture> of(Path path, Collection<Integer> pages) {
    List<Picture> pictures = new ArrayList<>();
    try (PDDocument pdf = open(path)) {
      PDFRenderer renderer = new PDFRenderer(pdf);
      renderer.setSubsamplingAllowed(true);
      for (int page : pages) {
        PDRectangle sheet = pdf.getPage(page - 1).getCropBox();
        float scale = LONGER_SIDE / Math.max(sheet.getWidth(), sheet.getHeight());
        BufferedImage image = renderer.renderImage(page - 1, scale);
        pictures.add(
            new Picture(page, image.getWidth() / scale, image.getHeight() / scale, dataUri(image)));
      }
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      // The caller shows the text of a page that could not be drawn.
      LoggerFactory.getLogger(PageImages.class).warn("a page could not be drawn", e);
    }
    return pictures;
  }

  private static PDDocument open(Path path) throws IOException {
    StandardFonts.skipSystemScan();
    return org.apache.pdfbox.Loader.loadPDF(path.toFile());
  }

  private static String dataUri(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    String kind = bytes.size() > MOST_PNG_BYTES ? "jpeg" : "png";
    if (kind.equals("jpeg")) {
      bytes.reset();
      ImageIO.write(image, kind, bytes);
    }
    return "data:image/"
        + kind
        + ";base64,"
        + Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
