package org.rfcheck.reader.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.Results.Role;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/** Says how each column of a table was read. */
final class ColumnNotes {
  private final Table table;
  private final Map<Column, Role> roles;
  private final Remarks to;

  ColumnNotes(Table table, Map<Column, Role> roles, Remarks to) {
    this.table = table;
    this.roles = roles;
    this.to = to;
  }

  void tell() {
    List<String> read = new ArrayList<>();
    List<String> ignored = new ArrayList<>();
    for (Column column : table.columns()) {
      Role role = roles.get(column);
      Key.Kind kind = column.key().kind();
      boolean unread = kind == Key.Kind.UNREAD || kind == Key.Kind.CLAIM;
      String meaning =
          role != null
              ? role.like().check() + " " + role.like().field()
              : unread ? "" : column.key().word();
      to.column(column, meaning);
      if (meaning.isEmpty()) {
        ignored.add(column.described());
      } else {
        boolean byLabel = table.inText() && !column.text().isEmpty();
        read.add((byLabel ? Excerpt.quoted(column.text()) : column.described()) + " as " + meaning);
      }
      if (role != null) {
        warnIfSwapped(column, role);
      }
    }
    String place = table.start().kind().isSheet() ? "" : table.start().area();
    to.note(
        table.inText() && place.isEmpty() ? table.entries().get(0).place() : place,
        "read " + String.join(", ", read));
    if (!ignored.isEmpty() && !table.inText()) {
      to.note(place, "no input in " + String.join(", ", ignored));
    }
  }

  /** Where words and arithmetic disagree, the arithmetic wins. */
  private void warnIfSwapped(Column column, Role role) {
    if (role.like().field() == Field.VALUE && column.says(Cue.LIMIT) && !column.says(Cue.VALUE)) {
      roles.forEach(
          (other, its) -> {
            if (its.like().field() == Field.LIMIT
                && its.like().check().equals(role.like().check())
                && !other.says(Cue.LIMIT, Cue.SAR)
                && other.says(Cue.VALUE, Cue.FIELD, Cue.DENSITY)) {
              to.caution(
                  "",
                  "the headers of "
                      + column.described()
                      + " and "
                      + other.described()
                      + " seem swapped: the first holds the result, and the second its limit");
            }
          });
    }
  }

  /** The body part never comes from what fits, so a limit for a limb only leads to advice. */
  void adviseOnLimbs(List<RowReadings> rows, Results results) {
    for (Column column : roles.keySet()) {
      if (rows.stream().anyMatch(row -> results.isForLimb(row, column))) {
        to.caution(
            "",
            Message.of(
                    column.described()
                        + " is for an extremity, and the verdict is for the head and body; if the device is used only on a hand, wrist, foot or ankle, add ")
                .and(Kind.OPTION, "body-part")
                .and(" extremity"));
      }
    }
  }
}
