package org.rfcheck.input.table;

import java.util.List;

/**
 * A workbook's sheet, or a whole CSV file.
 *
 * @param name empty for a CSV file
 * @param semicolons whether they part the cells, as they do where the decimal mark is a comma
 * @param hiddenRows read like any other
 */
record Sheet(String name, List<SheetRow> rows, boolean semicolons, List<Integer> hiddenRows) {}
