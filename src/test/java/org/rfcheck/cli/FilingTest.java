package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;

/**
 * What makes an exhibit fit to file: the Word format, the letterhead, and words for a regulator.
 */
class FilingTest {
  private static final String LAB =
      "name: Müller & Söhne <Lab>\naddress: |\n  1 Road\n  Town\nlogo: logo.png\nsignatories: [Test engineer, Technical manager]\n";

  @TempDir Path folder;

  private Path letterhead(String text) throws IOException {
    BufferedImage picture = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
    Random random = new Random(1);
    picture.setRGB(0, 0, 400, 200, random.ints(80_000).toArray(), 0, 400);
    for (String format : List.of("png", "jpg", "gif")) {
      ImageIO.write(picture, format, folder.resolve("logo." + format).toFile());
      byte[] whole = Files.readAllBytes(folder.resolve("logo." + format));
      Files.write(folder.resolve("cut." + format), Arrays.copyOf(whole, whole.length / 2));
    }
    return Samples.write(folder.resolve("lab.yaml"), text.replace('~', '\n'));
  }

  private byte[] exhibit(Path device, String name, Object... options) throws IOException {
    Path file = folder.resolve(name);
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("check", device, "-o", file), Stream.of(options)).toArray());
    assertThat(file).as(run.err()).exists();
    return Files.readAllBytes(file);
  }

  private String text(Path device, Object... options) throws IOException {
    try (XWPFWordExtractor word =
        new XWPFWordExtractor(
            new XWPFDocument(new ByteArrayInputStream(exhibit(device, "text.docx", options))))) {
      return word.getText().replaceAll("[\\s\u00a0]+", " ");
    }
  }

  private Path device(String yaml) {
    return Samples.write(folder.resolve("device.yaml"), yaml);
  }

  @Test
  void theWordFileHasWordsOwnParts() throws IOException {
    byte[] bytes =
        exhibit(Samples.REFERENCE, "a.docx", "--letterhead", letterhead(LAB), "--paper", "letter");
    try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(bytes))) {
      assertThat(word.getParagraphs())
          .filteredOn(paragraph -> "Heading1".equals(paragraph.getStyle()))
          .extracting(XWPFParagraph::getText)
          .containsSubsequence("1 The device, as declared", "2 Method", "3 United States, FCC");
      assertThat(word.getStyles().getStyle("Heading1").getName()).isEqualTo("heading 1");
      assertThat(word.getTables())
          .extracting(XWPFTable::getText)
          .anyMatch(table -> table.contains("522.4\t0.1039\t1\t10.39%"));
      assertThat(word.getAllPictures()).as("the logo and two plots").hasSize(3);
      assertThat(word.getHeaderFooterPolicy().getDefaultHeader().getText())
          .contains("FCC ID 2AMG4-CEL");
      assertThat(word.getHeaderFooterPolicy().getDefaultFooter()._getHdrFtr().xmlText())
          .contains(">PAGE<", ">NUMPAGES<");
      assertThat(word.getDocument().getBody().getSectPr().getPgSz().getW()).hasToString("12240");
    }
    assertThat(
            exhibit(
                Samples.REFERENCE, "b.docx", "--letterhead", letterhead(LAB), "--paper", "letter"))
        .isEqualTo(bytes);
  }

  /** Two files written within one tick of a zip's clock are equal even if they hold its time. */
  @Test
  void theWordFileHoldsNoTimeOfWriting() throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(exhibit(Samples.REFERENCE, "a.docx")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
        assertThat(entry.getTimeLocal().getYear()).as(entry.getName()).isEqualTo(1980);
        assertThat(entry.getExtra()).as("the further times of %s", entry.getName()).isNull();
        if (entry.getName().startsWith("docProps/")) {
          assertThat(new String(zip.readAllBytes(), StandardCharsets.UTF_8))
              .doesNotContainPattern("\\d{4}-\\d\\d-\\d\\dT");
        }
      }
    }
    assertThat(names).contains("word/document.xml", "docProps/core.xml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"logo.png", "logo.jpg"})
  void everyFormatHasTheLetterheadAndTheReportsNumber(String logo) throws IOException {
    Path lab = letterhead(LAB.replace("logo.png", logo));
    Path device =
        device("reportNumber: R-17\nrevision: B\n" + Samples.single("2450 MHz", "10 mW", "20 cm"));
    String[] expected = {
      "Müller & Söhne <Lab>", "1 Road", "Technical manager", "Report R-17, revision B"
    };
    assertThat(text(device, "--letterhead", lab)).contains(expected).doesNotContain("Tested by");
    try (PDDocument pdf =
        Loader.loadPDF(exhibit(device, "a.pdf", "--letterhead", lab, "--paper", "letter"))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(expected);
      assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
      assertThat(Math.round(pdf.getPage(0).getMediaBox().getHeight())).isEqualTo(792);
    }
    assertThat(new String(exhibit(device, "a.html", "--letterhead", lab), StandardCharsets.UTF_8))
        .contains("Müller &amp; Söhne &lt;Lab&gt;", "src=\"data:image/png;base64,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name: A~logo: none.png        | lab.yaml:2: logo: 'none.png' cannot be read
      name: A~logo: cut.png         | lab.yaml:2: logo: 'cut.png' is damaged
      name: A~logo: cut.jpg         | lab.yaml:2: logo: 'cut.jpg' is damaged
      name: A~logo: logo.gif        | neither a PNG nor a JPEG
      name: A~logo: lab.yaml        | neither a PNG nor a JPEG
      name: A~logo:                 | lab.yaml:2: logo
      name: A~adress: B             | did you mean
      name: A~name: B               | lab.yaml:2: name is given twice
      address: B                    | the lab's name is missing
      name: A~signatories: {a: b}   | lab.yaml:2: signatories takes plain text
      name: A~signatories: [a, b, c, d, e, f, g] | at most 6
      just words                    | this is not a letterhead
      """)
  void aBadLetterheadLeavesNoFile(String text, String message) throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Cli run =
        Cli.run(
            "check",
            Samples.REFERENCE,
            "-o",
            out.resolve("a.docx"),
            "--letterhead",
            letterhead(text));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aFoldersLetterheadIsNoDevice() {
    device(Samples.single("2450 MHz", "10 mW", "20 cm"));
    Samples.write(folder.resolve("letterhead.yaml"), "name: A\n");
    assertThat(Cli.run("check", folder).exit()).isZero();
    Samples.write(folder.resolve("letterhead.yaml"), Samples.single("2450 MHz", "10 W", "20 cm"));
    assertThat(Cli.run("check", folder).exit()).isEqualTo(1);
  }

  @Test
  void whatIsLeftToDoGoesToTheTerminal() {
    assertThat(Cli.run("check", Samples.REFERENCE, "-o", folder.resolve("a.docx")).err())
        .contains("Before you file: nfc: ", "Give `gain` to settle it");
    assertThat(
            Cli.run("check", "examples/phone-before-testing.yaml", "-o", folder.resolve("a.html"))
                .err())
        .contains("To decide it: ", "`measuredSar`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fcc     | 24.2 cm | stay more than 25 cm from its antenna
      fcc-v06 | 5 mm    | Keep at least 5 mm between
      ised    | 20 cm   | à plus de 20 cm de son antenne
      ised-5  | 0 mm    | peut être utilisé au contact du corps
      eu      | 1 m     | 1 m from its antenna while it transmits. It then stays within the European
      """)
  void theManualGetsTheDistanceToKeep(String pack, String distance, String sentence)
      throws IOException {
    assertThat(text(device(Samples.single("2450 MHz", "1 mW", distance)), "--pack", pack))
        .contains(sentence);
  }

  /** 3 W at 20 cm is 5.97 W/m²: within the FCC's 10, and over Canada's 5.42. */
  @Test
  void theManualClaimsNothingWhereTheDeviceFails() throws IOException {
    Path device = device(Samples.single("2450 MHz", "3 W", "20 cm"));
    assertThat(text(device, "--pack", "ised")).doesNotContain("user manual", "It then meets");
    assertThat(text(device, "--pack", "fcc,ised"))
        .contains("It then meets the FCC's", "has not passed: Canada")
        .doesNotContain("meets Canada");
  }

  @Test
  void theRulePartIsCitedOnlyIfTheDeviceNamesIt() throws IOException {
    String radio = Samples.single("2450 MHz", "1 mW", "20 cm");
    assertThat(text(device(radio))).contains("1.1307(b)(1)").doesNotContain("15.247");
    assertThat(text(device("rulePart: 15.247\n" + radio), "--pack", "fcc-v06"))
        .contains("15.247(i)");
    assertThat(text(device("rulePart: 15.407\n" + radio)))
        .contains("15.407")
        .doesNotContain("15.247");
  }

  /** The last mode is the strongest: 60 mW / (4π × 400 cm²) = 0.0119 mW/cm². */
  @Test
  void sixtyModesGetARowEachAndTheWorstIsWorked() throws IOException {
    String modes =
        IntStream.rangeClosed(1, 60)
            .mapToObj(
                i ->
                    "  - {id: m%d, radio: cell, mode: m%d, frequency: 1900 MHz, power: %d mW, gain: 0 dBi}\n"
                        .formatted(i, i, i))
            .collect(Collectors.joining());
    String text = text(device("distance: 20 cm\ntransmitters:\n" + modes), "--pack", "fcc,eu");
    assertThat(text)
        .containsSubsequence("Market Verdict", "1 The device")
        .contains("m59 59 0.0117 1 1.17%", "60 mW / (4π × (20 cm)²) = 0.0119 mW/cm²")
        .doesNotContain("59 mW /");
    assertThat(text)
        .containsOnlyOnce("Antenna gain")
        .containsOnlyOnce("f is the frequency in MHz")
        .containsOnlyOnce("Install and use");
  }
}
