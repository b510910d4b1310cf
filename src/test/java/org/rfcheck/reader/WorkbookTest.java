package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;
import org.rfcheck.document.Place;
import org.rfcheck.reader.row.TableSettings;

class WorkbookTest {
  private static final String HEADER =
      row(1, "Radio", "Frequency (MHz)", "EIRP (mW)", "Duty cycle", "Distance (cm)", "S (mW/cm²)");
  private static final String PLAIN = HEADER + row(2, "A", "915", "5", "1", "20");

  /**
   * Styles 1 to 7: 0.00%, 0.00E+00, d-mmm, four decimals, three digits, a fraction, and one with a
   * condition.
   */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0000_ ;[Red]\\-0.0000"/>\
      <numFmt numFmtId="165" formatCode="000"/><numFmt numFmtId="166" formatCode="[&gt;=100]0.0,&quot; km&quot;;0&quot; cm&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/>\
      <xf numFmtId="11"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="12"/><xf numFmtId="166"/></cellXfs></styleSheet>
      """;

  private static final String MAIN =
      " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String LINKS =
      "<Relationships xmlns=\"" + PACKAGE + "relationships\">%s</Relationships>";
  private static final String LINK =
      "<Relationship Id=\"%s\" Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s\" Target=\"%s\"/>";
  private static final String TYPE =
      "<Override PartName=\"/xl/%s.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml\"/>";

  @TempDir Path folder;
  private String settings = "";

  /** A cell is text, or with a {@code >} in it, the attributes and content of its element. */
  private static String row(int number, String... cells) {
    StringBuilder row = new StringBuilder("<row r=\"" + number + "\">");
    for (int i = 0; i < cells.length; i++) {
      String body =
          cells[i].contains(">") ? cells[i] : "t=\"inlineStr\"><is><t>" + cells[i] + "</t></is>";
      row.append("<c r=\"" + Place.letters(i) + number + "\" " + body + "</c>");
    }
    return row + "</row>";
  }

  /** A sheet whose name starts with a point is hidden. */
  private Imported read(String wanted, String merged, String... namesAndRows) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder types = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < namesAndRows.length; i += 2) {
      String state = namesAndRows[i].startsWith(".") ? "hidden" : "visible";
      sheets.append(
          "<sheet name=\"%s\" state=\"%s\" sheetId=\"%d\" r:id=\"r%d\"/>"
              .formatted(namesAndRows[i], state, i + 1, i));
      links.append(LINK.formatted("r" + i, "worksheet", "worksheets/s" + i + ".xml"));
      types.append(TYPE.formatted("worksheets/s" + i, "worksheet"));
      parts.put(
          "xl/worksheets/s" + i + ".xml",
          "<worksheet"
              + MAIN
              + "><sheetData>"
              + namesAndRows[i + 1]
              + "</sheetData>"
              + merged
              + "</worksheet>");
    }

    parts.put(
        "[Content_Types].xml",
        "<Types xmlns=\""
            + PACKAGE
            + "content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + types
            + TYPE.formatted("workbook", "sheet.main")
            + TYPE.formatted("styles", "styles")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
            + settings
            + "<sheets>"
            + sheets
            + "</sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        LINKS.formatted(links + LINK.formatted("s", "styles", "styles.xml")));
    parts.put(
        "_rels/.rels", LINKS.formatted(LINK.formatted("w", "officeDocument", "xl/workbook.xml")));
    parts.put("xl/styles.xml", STYLES.replace("<styleSheet", "<styleSheet" + MAIN));
    return Imported.of(
        zip(parts), new TableSettings(wanted, List.of(), Map.of(), TableSettings.Sending.NOT_SAID));
  }

  private Path zip(Map<String, String> parts) throws IOException {
    Path file = folder.resolve("lab.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void inputsAreStoredValuesAndClaimsAreShownDigits() throws IOException {
    String rows =
        HEADER
            + row(
                2,
                "s=\"5\"><v>7</v>",
                "915",
                "s=\"4\"><f>10^1.23</f><v>16.982436524617441</v>",
                "s=\"1\"><v>0.11</v>",
                "><v>20</v>",
                "s=\"4\"><v>3.7164E-4</v>")
            + row(
                3,
                "B",
                "><v>2440</v>",
                "><v>2.2999999999999998</v>",
                "1/4",
                "20",
                "s=\"2\"><v>1.14393E-4</v>");
    Imported table = read(null, "", "MPE", rows);
    assertThat(table.each("id")).containsExactly("007", "B");
    assertThat(table.each("eirp")).containsExactly("16.9824365246174 mW", "2.3 mW");
    assertThat(table.each("dutyCycle")).containsExactly("11 %", "1/4");
    assertThat(table.yaml()).contains("value: 0.0004 mW/cm2", "value: 1.14E-04 mW/cm2");
  }

  @Test
  void aFractionIsAShareEvenUnderAPercentHeader() throws IOException {
    String rows =
        HEADER.replace("Duty cycle", "Duty cycle (%)")
            + row(2, "A", "915", "5", "s=\"6\"><v>0.75</v>", "20");
    assertThat(read(null, "", "MPE", rows).each("dutyCycle")).containsExactly("0.75");
  }

  @Test
  void aMergedCellHoldsForItsRangeAndAHiddenRowCounts() throws IOException {
    String rows =
        HEADER
            + row(2, "A", "915", "5", "50%", "20")
            + row(3, "", "920", "", "", "", "t=\"str\"><f>T(0)</f><v></v>")
                .replace("<row", "<row hidden=\"1\"");
    Imported table =
        read(
            null,
            "<mergeCells><mergeCell ref=\"C2:C3\"/><mergeCell ref=\"D2:D3\"/></mergeCells>",
            "MPE",
            rows);
    assertThat(table.each("eirp")).containsExactly("5 mW", "5 mW");
    assertThat(table.each("dutyCycle")).containsExactly("50%", "50%");
    assertThat(table.notes()).contains("row 3: hidden");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s=\"3\"><v>46026</v> | '2026-01-04' is a date",
        "><f>1/4</f> | '=1/4' is a formula with no stored value",
        "><f>1/4</f><v></v> | '=1/4' is a formula with no stored value",
        "t=\"e\"><f>1/0</f><v>#DIV/0!</v> | '#DIV/0!' is an error",
        "t=\"e\"><v>#N/A</v> | '#N/A' is an error"
      })
  void namesACellThatHoldsNoNumber(String cell, String message) {
    assertThatThrownBy(() -> read(null, "", "MPE", HEADER + row(2, "A", "915", "5", cell, "20")))
        .hasMessageContaining("lab.xlsx:2: sheet 'MPE', cell D2: " + message);
  }

  @Test
  void choosesASheetOnlyIfOneCouldBeMeant() throws IOException {
    String other = HEADER + row(2, "B", "915", "5", "1", "20");
    assertThat(read(null, "", "Cover", row(1, "Report"), "MPE", PLAIN, ".Old", other).notes())
        .contains("read the sheet 'MPE', and not 'Cover' and '.Old'");
    assertThatThrownBy(() -> read(null, "", "FCC", PLAIN, "ISED", other))
        .hasMessageContaining(
            "the sheets 'FCC' and 'ISED' each hold a table; choose one with --sheet");
    assertThat(read("ised", "", "FCC", PLAIN, "ISED", other).each("id")).containsExactly("B");
    assertThatThrownBy(() -> read("EU", "", "FCC", PLAIN))
        .hasMessageContaining("there is no sheet 'EU'; the workbook has 'FCC'");
  }

  @Test
  void refusesWhatItCannotRead() {
    assertThatThrownBy(
            () ->
                Imported.bytes(
                    folder, HexFormat.of().parseHex("d0cf11e0a1b11ae1"), TableSettings.NONE))
        .hasMessageContaining("damaged or cut short");
    assertThatThrownBy(() -> Imported.of(zip(Map.of("content.xml", "<a/>")), TableSettings.NONE))
        .hasMessageContaining(".ods");
    assertThatThrownBy(() -> read(null, "", "MPE", "<row>" + "<c/>".repeat(1_500_001) + "</row>"))
        .hasMessageContaining("those of blank cells included");
    assertThatThrownBy(() -> read(null, "", "MPE", "<row"))
        .hasMessageContaining("damaged or cut short");
    assertThatThrownBy(() -> read(null, "", "MPE", " ".repeat(33 << 20)))
        .hasMessageContaining("limit of 32 MB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t=\"inlineStr\"><is><r><t>25</t></r><r><rPr><vertAlign val=\"superscript\"/></rPr><t>1</t></r></is>",
        "t=\"inlineStr\"><is><r><rPr><strike/></rPr><t>40</t></r><r><t>25</t></r></is>",
        "s=\"7\"><v>25</v>",
        "><f t=\"shared\" ref=\"E2:E3\" si=\"0\">OTHER5!B2</f><v>25</v>"
      })
  void aCellIsWhatItsReaderSees(String distance) throws IOException {
    Imported table =
        read(
            null,
            "",
            "MPE",
            HEADER.replace("Frequency (", "Frequency_x000D_\n(")
                + row(2, "A", "915", "5", "1", distance));
    assertThat(table.entry().device().transmitters().get(0).distance().cm()).isEqualTo(25);
  }

  @Test
  void aDateIsTheSameHoweverItIsStored() throws IOException {
    String table = HEADER.replace("1\"", "2\"") + row(3, "A", "915", "5", "1", "20");
    assertThat(
            read(null, "", "MPE", row(1, "Date", "t=\"d\"><v>2026-01-04T00:00:00</v>") + table)
                .yaml())
        .contains("date: \"2026-01-04\"");
    // Counted from 1904, a date's number is 1,462 less.
    settings = "<workbookPr date1904=\"1\"/>";
    assertThat(read(null, "", "MPE", row(1, "Date", "s=\"3\"><v>44564</v>") + table).yaml())
        .contains("date: \"2026-01-04\"");
  }

  @Test
  void aStrictWorkbookIsNamed() throws IOException {
    read(null, "", "MPE", PLAIN);
    try (var zip = java.nio.file.FileSystems.newFileSystem(folder.resolve("lab.xlsx"))) {
      Samples.edit(
          zip.getPath("_rels/.rels"),
          "http://schemas.openxmlformats.org/officeDocument/2006/",
          "http://purl.oclc.org/ooxml/officeDocument/");
    }
    assertThatThrownBy(() -> Imported.of(folder.resolve("lab.xlsx"), TableSettings.NONE))
        .hasMessageContainingAll("Strict Open XML", "save it as");
  }
}
