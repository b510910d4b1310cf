package org.rfcheck.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;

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

  /** Refuses an option that no table could make sense of. */
  public void validate() {
    Headings.validate(columns);
    if (exposure != null && DeviceKeys.exposure(exposure).isEmpty()) {
      throw new BadInputException(
          "--exposure",
          0,
          Excerpt.quoted(exposure) + " is not known; write general or occupational");
    }
    if (distance != null) {
      try {
        QuantityParser.PLAIN.distance(distance);
      } catch (BadQuantityException e) {
        throw new BadInputException(
            "--distance", 0, Excerpt.quoted(distance) + " " + e.getMessage());
      }
    }
  }
}
