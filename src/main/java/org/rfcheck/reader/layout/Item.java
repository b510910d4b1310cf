package org.rfcheck.reader.layout;

import org.rfcheck.document.Cell;
import org.rfcheck.quantity.Units;

/** A cell and the column that it stands in. */
public record Item(Column column, Cell cell) {
  public Key key() {
    return column.key();
  }

  /** Its own unit, or else its column's. */
  public String unit() {
    String own = cell.isFigure() ? Units.in(cell.stored()) : "";
    return own.isEmpty() ? column.unit() : own;
  }

  public Family family() {
    return Family.of(unit());
  }

  /** Whether it is a power that allows for production spread, and not only a measured one. */
  public boolean isTunedUp() {
    return column.says(Cue.TUNE_UP) || hasTolerance();
  }

  public boolean hasTolerance() {
    return cell.stored().contains("±") || cell.stored().contains("+/-");
  }

  /** Whether it is printed with decimals. */
  public boolean hasDecimals() {
    return cell.shown().matches(".*\\d[.,]\\d.*");
  }

  /** Whether it is no whole number. */
  public boolean isUneven() {
    return cell.shown().matches(".*\\d[.,]\\d*[1-9].*");
  }
}
