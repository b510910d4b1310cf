package org.rfcheck.report.exhibit;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Prints the exhibit's HTML. The same page and fonts give the same bytes. */
final class Pdf {
  static {
    XRLog.setLoggingEnabled(false);
  }

  private Pdf() {}

  static byte[] of(String html, List<Path> fontFolders, Consumer<String> warnings) {
    Document page = parse(Normalizer.normalize(html, Normalizer.Form.NFC));
    SvgInPdf.liftLabels(page);
    try (PDDocument document = new PDDocument();
        Fonts fonts = new Fonts(page.getDocumentElement().getTextContent(), fontFolders)) {
      fonts.warnings().forEach(warnings);
      SvgInPdf.drawAsOutlines(page, fonts.outlines());
      PdfRendererBuilder builder = new PdfRendererBuilder();
      builder.usePDDocument(document);
      builder.withW3cDocument(page, "");
      builder.withProducer("rfcheck");
      builder.useSVGDrawer(new SvgInPdf());
      builder.useReplacementText(Fonts.REPLACEMENT);
      builder.useExternalResourceAccessControl(
          (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
      ((Element) page.getElementsByTagName("body").item(0))
          .setAttribute("style", "font-family: " + fonts.addTo(builder, document));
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

  private static Document parse(String html) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // Half of a surrogate pair is no character to XML; encoding turns it into a question mark.
      String whole = new String(html.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
      return factory.newDocumentBuilder().parse(new InputSource(new StringReader(whole)));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new IllegalStateException("the exhibit's template is not well formed", e);
    }
  }
}
