package org.rfcheck.view.print;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.w3c.dom.Document;

/** Prints the exhibit's HTML. The same page and fonts give the same bytes. */
public final class Pdf {
  static {
    XRLog.setLoggingEnabled(false);
  }

  private Pdf() {}

  public static byte[] of(String html, List<Path> fontFolders, Consumer<String> warnings) {
    Document page = Xhtml.parse(html);
    try (PDDocument document = new PDDocument();
        Fonts fonts = new Fonts(page.getDocumentElement().getTextContent(), fontFolders)) {
      fonts.warnings().forEach(warnings);
      SvgInPdf.drawAsOutlines(page, fonts.outlines());
      PdfRendererBuilder builder = new PdfRendererBuilder();
      builder.usePDDocument(document);
      builder.withW3cDocument(page, "");
      builder.withProducer("rfcheck");
      builder.useSVGDrawer(new SvgInPdf(new Strokes(fonts.regular())));
      builder.useReplacementText(Fonts.REPLACEMENT);
      builder.useExternalResourceAccessControl(
          (uri, type) -> uri.startsWith("data:image/png;"),
          ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
      Xhtml.body(page).setAttribute("style", "font-family: " + fonts.addTo(builder, document));
      try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
        renderer.createPDFWithoutClosing();
        document.getDocumentInformation().getCOSObject().removeItem(COSName.CREATION_DATE);
        document.setDocumentId((long) html.hashCode());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
