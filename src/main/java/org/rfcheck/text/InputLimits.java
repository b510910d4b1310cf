package org.rfcheck.text;

import java.util.Locale;

/**
 * The most that a user's file may hold: well above real use, and small enough to refuse quickly.
 */
public final class InputLimits {
  /** The size of one device: a JSON file, a YAML document or a line of JSON Lines. */
  public static final int DEVICE_MEGABYTES = 4;

  /** The size of a file of saved records. */
  public static final int RECORD_MEGABYTES = 128;

  /** How deeply lists and mappings may be nested. */
  public static final int NESTING = 50;

  /** Values in one device or YAML document, an alias counting as all that it stands for. */
  public static final int VALUES = 300_000;

  /** Aliases in one YAML document. */
  public static final int ALIASES = 20_000;

  /** Characters in a line of YAML, whose parser slows with the square of a word's length. */
  public static final int YAML_LINE = 100_000;

  public static final int TRANSMITTERS = 2_500;
  public static final int GROUPS = 2_500;

  /** Transmitters over all groups, each counted once for every group that its radio is in. */
  public static final int GROUPED_TRANSMITTERS = 25_000;

  /** Characters in an id, a radio, a mode or a quantity. */
  public static final int NAME_LENGTH = 200;

  /** Characters in any other text, such as an address. */
  public static final int LABEL_LENGTH = 2_000;

  /** Mistakes listed for one device. */
  public static final int MISTAKES = 1_000;

  /** The size of a CSV or text file, and of the text in a workbook or a Word file. */
  public static final int TABLE_MEGABYTES = 4;

  /** The size of a PDF, DOCX or XLSX file. */
  public static final int DOCUMENT_MEGABYTES = 100;

  /** The size of an XLS file, and the unpacked size of a DOCX or XLSX file without its pictures. */
  public static final int OFFICE_MEGABYTES = 32;

  /** Tags in the XML of a DOCX or XLSX file, each of which takes memory and time. */
  public static final int OFFICE_TAGS = 1_500_000;

  public static final int PAGES = 1_000;

  /** The unpacked size of a PDF without its pictures. Any one stream may take a quarter of this. */
  public static final int PDF_MEGABYTES = 128;

  /** Drawing operations in a PDF. Content that is drawn again counts again. */
  public static final int PDF_STEPS = 10_000_000;

  /** Characters in a PDF. Any one page may hold a fortieth of this. */
  public static final int PDF_CHARACTERS = 2_000_000;

  public static final int SHEETS = 100;

  /** Rows of a sheet that are not blank. */
  public static final int TABLE_ROWS = 10_000;

  public static final int TABLE_COLUMNS = 256;

  /** Cells that are not blank, over all the sheets that are read. */
  public static final int TABLE_CELLS = 200_000;

  /** Characters in a cell. */
  public static final int CELL_LENGTH = 10_000;

  /** Columns that give one row's power, or its gain. */
  public static final int COLUMNS_OF_A_KIND = 12;

  private InputLimits() {}

  /** A limit as messages print it. */
  public static String printed(int limit) {
    return String.format(Locale.ROOT, "%,d", limit);
  }
}
