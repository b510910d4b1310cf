package org.rfcheck.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rfcheck.quantity.BadQuantityException;

/** Takes an entry's printed results, with the digits that the table shows. */
final class Claims {
  private static final String DENSITY = "power-density";

  private final Quantities quantities;
  private final Remarks remarks;

  Claims(Quantities quantities, Remarks remarks) {
    this.quantities = quantities;
    this.remarks = remarks;
  }

  /** Each with the keys of a device file's claim. */
  List<Map<String, String>> of(Inputs inputs, String subject) {
    List<Item> printed =
        inputs.entry().items().stream()
            .filter(
                item ->
                    item.key().kind() == Key.Kind.CLAIM
                        || (item.key() == Key.EIRP && !inputs.values().containsKey(Key.EIRP)))
            .filter(item -> !item.cell().isNothing())
            .toList();
    List<String> compared =
        printed.stream()
            .filter(item -> item.key() != Key.RATIO && item.key() != Key.EIRP)
            .map(item -> check(item.key()))
            .distinct()
            .toList();
    List<Map<String, String>> claims = new ArrayList<>();
    for (Item item : printed) {
      String check =
          item.key() == Key.RATIO && compared.size() == 1 ? compared.get(0) : check(item.key());
      figure(item, inputs.entry())
          .ifPresent(
              figure ->
                  claim(claims, subject, check, field(item.key())).put(field(item.key()), figure));
    }
    return claims;
  }

  /**
   * The claim of a row such as "Sum".
   *
   * @param limitsAreOne whether every limit is 1 mW/cm², so that a sum of densities is one of
   *     ratios
   */
  Optional<Map<String, String>> ofTotal(Entry total, boolean limitsAreOne) {
    Optional<String> sum =
        total.all(Key.RATIO).stream().findFirst().flatMap(item -> figure(item, total));
    if (sum.isEmpty() && limitsAreOne) {
      sum =
          total.all(Key.DENSITY).stream()
              .flatMap(item -> figure(item, total).stream())
              .filter(figure -> figure.endsWith(" mW/cm2"))
              .map(figure -> figure.replace(" mW/cm2", ""))
              .findFirst();
    }
    return sum.map(value -> new TreeMap<>(Map.of("check", "simultaneous", "value", value)));
  }

  private static Map<String, String> claim(
      List<Map<String, String>> claims, String subject, String check, String field) {
    for (Map<String, String> claim : claims) {
      if (check.equals(claim.get("check")) && !claim.containsKey(field)) {
        return claim;
      }
    }
    Map<String, String> claim = new LinkedHashMap<>();
    claim.put("subject", subject);
    claim.put("check", check);
    claims.add(claim);
    return claim;
  }

  private Optional<String> figure(Item item, Entry entry) {
    Cell cell = item.cell();
    if (quantities.refuseFault(cell) || !Units.hasDigit(cell.shown())) {
      return Optional.empty();
    }
    if (entry.place().startsWith("row ")
        && cell.line() != entry.line()
        && !field(item.key()).equals("limit")) {
      remarks.note(
          cell.name(), "a result merged over several rows is a claim of its first row alone");
      return Optional.empty();
    }
    String own = Units.in(cell.shown());
    String unit = own.isEmpty() ? item.heading().unit() : own;
    try {
      Optional<String> number =
          quantities.parser(item).printed(Units.withoutLast(cell.shown()), unit);
      if (number.isEmpty()) {
        remarks.note(cell.name(), "not one number, so not a claim");
      }
      return number.map(digits -> (digits + " " + Units.spelt(unit)).strip());
    } catch (BadQuantityException e) {
      remarks.refuse(cell, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static String check(Key key) {
    return switch (key) {
      case EIRP -> "eirp";
      case EXCLUSION_RESULT, EXCLUSION_THRESHOLD -> "sar-exclusion";
      case PTH -> "sar-threshold";
      default -> DENSITY;
    };
  }

  private static String field(Key key) {
    return switch (key) {
      case LIMIT, EXCLUSION_THRESHOLD, PTH -> "limit";
      case RATIO -> "ratio";
      default -> "value";
    };
  }
}
