package org.rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rfcheck.RfCheck;
import org.rfcheck.Samples;
import org.rfcheck.audit.Audit;
import org.rfcheck.audit.AuditedFigure;
import org.rfcheck.document.SheetRow;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Finding;
import org.rfcheck.view.exhibit.Exhibit;
import org.rfcheck.view.exhibit.Stationery;

/** `audit` on the exhibits that `check` writes. */
class OwnExhibitTest {
  private static final Pattern NOT_FOR_A_REGULATOR =
      Pattern.compile(
          "`| --|To decide it|before you file|given as|measured[A-Z]|dutyCycle|tuneUp|[a-z]-threshold|power-density");

  @TempDir Path folder;

  static List<Path> products() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("examples"))) {
      return Stream.concat(
              all.filter(file -> file.toString().endsWith(".yaml")).sorted(),
              Stream.of(Samples.REFERENCE))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("products")
  void nothingDiffersAndNothingIsLeftUnchecked(Path product) throws IOException {
    DeviceEntry entry = read(product);
    RfCheck checker = RfCheck.of(Samples.PACKS, entry.packs(Samples.PACKS));
    CheckRecord record = checker.check(entry.device());
    Exhibit exhibit = checker.exhibit(record, Stationery.PLAIN);
    for (Path file :
        List.of(
            Files.write(folder.resolve("a.pdf"), exhibit.pdf(List.of(), Assertions::fail)),
            Files.write(folder.resolve("a.docx"), exhibit.docx()))) {
      DeviceEntry printed = read(file);
      Audit audit = RfCheck.audit(printed, null, Samples.PACKS);
      assertThat(audit.figures())
          .hasSizeGreaterThan(3)
          .filteredOn(figure -> figure.status() != AuditedFigure.Status.AGREES)
          .extracting(AuditedFigure::fields)
          .as("%s of %s", file, product)
          .isEmpty();
      assertThat(audit.cautions()).as("%s of %s", file, product).isEmpty();
      assertThat(audit.verdictChanges()).isFalse();
      assertThat(findings(audit.record())).isEqualTo(findings(record));
      assertThat(
              printed.report().document().passages().stream()
                  .flatMap(passage -> passage.rows().stream())
                  .map(SheetRow::text))
          .as("no key or option is named")
          .noneMatch(NOT_FOR_A_REGULATOR.asPredicate());
    }
  }

  private static DeviceEntry read(Path file) {
    try (Stream<PendingDevice> devices = DeviceFiles.open(List.of(file))) {
      return devices.findFirst().orElseThrow().read();
    }
  }

  private static List<Map<String, Object>> findings(CheckRecord record) {
    return record.assessments().stream()
        .flatMap(each -> each.findings().stream())
        .map(Finding::fields)
        .toList();
  }

  @Test
  void groupsAndOpenPointsAndLongNamesComeBack() {
    Path device =
        Samples.write(
            folder.resolve("device.yaml"),
            """
        distance: 20 cm
        unsettled: The gain is a guess.
        simultaneous: [[a-radio-with-a-very-long-name-that-has-to-wrap, b], [c]]
        transmitters:
          - {id: a, radio: a-radio-with-a-very-long-name-that-has-to-wrap, frequency: 900 MHz, erp: 1 W, antenna: "whip; duty cycle: 1%"}
          - {id: b, frequency: 2450 MHz, power: 20±1 dBm, gain: 3 dBi, dutyCycle: 1/4}
          - {id: c, frequency: 5800 MHz, eirp: 4 W}
        """);
    Path exhibit = folder.resolve("exhibit.pdf");
    Cli.run("check", device, "-o", exhibit, "--paper", "letter");
    JsonNode audit = Cli.run("audit", exhibit, "--format", "json").json();
    assertThat(audit.path("verdict").asText()).isEqualTo("undetermined");
    assertThat(audit.path("claims").findValuesAsText("status")).containsOnly("agrees");
    assertThat(Cli.run("import", exhibit).out())
        .contains(", b]\n  - [c]", "dutyCycle: 1/4", "erp: 1 W")
        .doesNotContain("1%");
  }

  /**
   * The reference device's exhibit, after someone has typed over the first cell that has some text.
   */
  private Path edited(String from, String to) throws IOException {
    Path file = folder.resolve("exhibit.docx");
    Cli.run("check", Samples.REFERENCE, "-o", file);
    try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(file)));
        OutputStream out = Files.newOutputStream(file)) {
      word.getTables().stream()
          .flatMap(table -> table.getRows().stream())
          .flatMap(row -> row.getTableCells().stream())
          .filter(cell -> cell.getText().strip().equals(from))
          .findFirst()
          .orElseThrow()
          .getParagraphs()
          .get(0)
          .getRuns()
          .get(0)
          .setText(to, 0);
      word.write(out);
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "0.1039, 0.1038, 0.1039",
    "10.39%, 1.039%, 10.39",
    "0.1971, 0.0971, 0.1971",
    "8.879 cm, 8.879 mm, 8.879",
    "f/1500, f/150, 1500"
  })
  void aResultThatWasTypedOverDiffers(String from, String to, double right) throws IOException {
    Cli audit = Cli.run("audit", edited(from, to), "--format", "json");
    assertThat(audit.exit()).isEqualTo(1);
    assertThat(audit.json().path("claims"))
        .filteredOn(claim -> !claim.path("status").asText().equals("agrees"))
        .singleElement()
        .satisfies(claim -> assertThat(claim.path("computed").asDouble()).isEqualTo(right));
  }

  /** Ten times the power makes the first density 1.039 mW/cm². */
  @Test
  void anInputThatWasTypedOverCounts() throws IOException {
    Cli audit = Cli.run("audit", edited("21.79 dBm", "31.79 dBm"));
    assertThat(audit.exit()).isEqualTo(1);
    assertThat(audit.out())
        .contains(
            "The verdict changes: as filed it passes, but the device is not-compliant",
            "It should be 1.0393");
  }

  @Test
  void aFigureThatWasAddedIsUnchecked() throws IOException {
    Cli audit = Cli.run("audit", edited("0.0628", "0.0628, or 0.05 mW/cm² on average"));
    assertThat(audit.out()).contains("1 unchecked", "0.05 mW/cm²");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Gain | Loss | a column 'Loss'
      NFC  | 5 GHz Wi-Fi | 5 transmitters of 2 radios
      """)
  void aTableThatNoLongerAddsUpIsRefused(String from, String to, String message)
      throws IOException {
    Cli check = Cli.run("check", edited(from, to));
    assertThat(check.exit()).isEqualTo(2);
    assertThat(check.err()).contains(message);
  }
}
