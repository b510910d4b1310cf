package org.rfcheck.reader.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.role.Results.Role;
import org.rfcheck.reader.role.Ways.Way;
import org.rfcheck.reader.row.Inputs;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.text.Message.Kind;

/** Holds each printed result of a table against what its row gives. */
final class TableClaims {
  private final Table table;
  private final Results results;
  private final Map<Column, Role> roles;
  private final Quantities quantities;
  private final Law law;

  TableClaims(
      Table table, Results results, Map<Column, Role> roles, Quantities quantities, Law law) {
    this.table = table;
    this.results = results;
    this.roles = roles;
    this.quantities = quantities;
    this.law = law;
  }

  List<Filed> of(RowReadings row) {
    List<Filed> figures = new ArrayList<>(row.linked());
    for (Item item : row.inputs().entry().items()) {
      boolean open = item.key().kind() == Key.Kind.CLAIM || item.key() == Key.UNKNOWN;
      if (open && item.cell().isFigure() && !item.cell().isNothing()) {
        Role role = roles.get(item.column());
        figures.add(
            role == null
                ? unchecked(
                    row,
                    "unknown",
                    item,
                    "the column "
                        + item.column().described()
                        + " fits nothing that the pack "
                        + law.id()
                        + " works out")
                : claim(row, item, role));
      }
    }
    return figures;
  }

  private Filed claim(RowReadings row, Item item, Role role) {
    boolean fields = results.hasFields(item);
    List<Filed> tried = new ArrayList<>();
    Optional<Key> needed = Optional.empty();
    for (Way way : results.ways(row, item.column())) {
      for (Expected expected :
          row.expected(way, fields).stream().filter(each -> isOf(role, each)).toList()) {
        Optional<Key> needs = row.needs(way, expected, fields);
        Filed filed = results.filed(row, item, expected).orElse(null);
        needed = needed.or(() -> needs);
        String unfair = expected.field() == Field.LIMIT ? "" : way.unfair();
        if (filed != null && needs.isEmpty() && filed.matches() && unfair.isEmpty()) {
          return unlessClosed(row, item, filed);
        }
        if (filed != null && needs.isEmpty() && (expected.isLike(role.like()) || filed.isNear())) {
          tried.add(filed.because(unfair));
        }
      }
    }
    if (tried.isEmpty()) {
      return unchecked(row, role.like().check(), item, whyNot(row, item, role, needed))
          .as(role.like().field());
    }
    Filed likeliest = tried.get(0).because("");
    return tried.stream()
        .filter(filed -> filed.cause().isEmpty() && filed.isNear())
        .findFirst()
        .map(filed -> unlessClosed(row, item, filed))
        .or(
            () ->
                tried.stream()
                    .filter(Filed::isNear)
                    .findFirst()
                    .map(filed -> likeliest.because(filed.cause())))
        .orElseGet(() -> likeliest.doubted(doubt(row, role, likeliest)));
  }

  /** One column may hold each row's threshold by whichever route applies to it. */
  private static boolean isOf(Role role, Expected expected) {
    Expected like = role.like();
    return expected.isLike(like)
        || (like.field() == expected.field()
            && like.unit().equals(expected.unit())
            && !expected.check().equals(Checks.ONE_MILLIWATT)
            && (like.field() == Field.RATIO
                || (like.field() == Field.LIMIT && like.unit().equals("mW"))));
  }

  /** A density at a stated distance is wrong to print where the law does not let it decide. */
  private static Filed unlessClosed(RowReadings row, Item item, Filed filed) {
    Finding finding = filed.expected().finding();
    boolean stated =
        row.inputs().entry().all(Key.DISTANCE).size() == 1
            && item.column().at().isEmpty()
            && row.recovered().isEmpty()
            && row.inputs().entry().start().kind().isSheet();
    return finding != null
            && finding.numbers() == null
            && stated
            && filed.field() == Field.VALUE
            && finding.wording().has(Kind.NOT_PORTABLE)
        ? Filed.of(
            filed.subject(), filed.expected().giving(List.of()), filed.figure(), filed.cell())
        : filed;
  }

  private String whyNot(RowReadings row, Item item, Role role, Optional<Key> needed) {
    if (quantities.printed(item).isEmpty()) {
      return "it " + item.cell().fault().orElse("is not one number");
    }
    String check = role.like().check();
    return needed
        .map(
            key ->
                "it needs the "
                    + key.word()
                    + ", which is not given; add "
                    + TableSettings.option(key).text())
        .or(
            () ->
                law.pack().assess(law.device(row.likeliest())).withCheck(check).stream()
                    .filter(finding -> finding.numbers() == null)
                    .findFirst()
                    .map(
                        finding ->
                            check
                                + " "
                                + (finding.wording().opensWith(Kind.NEED)
                                    ? ""
                                    : "is not applicable: ")
                                + finding.message()))
        .orElse(
            "the pack "
                + law.id()
                + " gives no "
                + check
                + " "
                + role.like().field()
                + " in this unit for the row; if the report is under another law, add --pack");
  }

  private String doubt(RowReadings row, Role role, Filed filed) {
    boolean cautious = filed.figure().value() < filed.expected().value() != filed.higherIsWorse();
    if (cautious && filed.check().matches("m(?:ax|in)imum-.*")) {
      return "it is on the safe side, and may follow from another limit or from a sum";
    }
    if (role.fitted() || !role.doubt().isEmpty()) {
      return role.doubt();
    }
    Inputs.Guess guess = row.inputs().guess();
    boolean byFrequency =
        filed.field() == Field.LIMIT && filed.check().equals(Checks.POWER_DENSITY);
    if (guess != null && (!byFrequency || guess.key() == Key.FREQUENCY)) {
      return guess.why();
    }
    if (filed.field() == Field.LIMIT) {
      return "";
    }
    if (table.inText()
        && row.inputs().entry().items().stream()
            .anyMatch(
                item -> item.cell().offset() > 0 && !item.column().text().matches(".*[:：] ?"))) {
      return "it does not follow from the figures near it, but may be about others";
    }
    return results.open().stream()
        .filter(column -> column.key() == Key.UNKNOWN && !roles.containsKey(column))
        .findFirst()
        .map(
            column ->
                "it does not follow from the row, but may rest on "
                    + column.described()
                    + ", which is not understood")
        .orElse("");
  }

  private Filed unchecked(RowReadings row, String check, Item item, String reason) {
    return Filed.unchecked(row.id(), check, item, quantities, reason);
  }
}
