package org.rfcheck.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about tables, beyond what they say themselves.
 *
 * @param sheet the name of a workbook's sheet
 * @param columns each as {@code Header=key}
 * @param distance as typed, for rows that have none; likewise {@code exposure}
 * @param oneAtATime whether the radios are alternatives
 */
public record TableSettings(
    @Nullable String sheet,
    List<String> columns,
    @Nullable String distance,
    @Nullable String exposure,
    boolean oneAtATime) {
  public static final TableSettings NONE = new TableSettings(null, List.of(), null, null, false);

  public TableSettings {
    columns = List.copyOf(columns);
  }
}
