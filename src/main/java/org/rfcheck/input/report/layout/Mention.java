package org.rfcheck.input.report.layout;

import org.jspecify.annotations.Nullable;
import org.rfcheck.input.document.Cell;
import org.rfcheck.input.document.SheetRow;

/**
 * A value outside the tables, with the words before it as its label.
 *
 * @param before the figure that it restates in another unit, or that it is the bound of
 * @param equation the arithmetic that it is the result of
 */
public record Mention(
    Item item,
    Form form,
    SheetRow row,
    RadioName radio,
    @Nullable Item before,
    @Nullable Equation equation) {

  /** How it stands in its text. */
  public enum Form {
    /** After a label and a colon or an equals sign, or in a cell beside its label. */
    LABELLED,
    IN_SENTENCE,
    /** In the left side of an equation. */
    OPERAND,
    /** In a sentence that states the law, and says nothing of the device. */
    QUOTED
  }

  public Column column() {
    return item.column();
  }

  public Cell cell() {
    return item.cell();
  }

  public Key key() {
    return item.key();
  }

  /** Whether it is the figure before it in another unit. */
  public boolean restates() {
    return before != null && before.column().text().equals(column().text());
  }
}
