package org.rfcheck.fact;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Checks;

/**
 * What a route says of its own reading and limit, so that one rule can state a whole exemption.
 *
 * @param reading how the route's reading is made; null if another rule gives it
 * @param row how its one row is made; null if other rules give the rows
 * @param addsUp whether its ratio may enter the sum with evaluated sources
 * @param standIns the fields that a power density is held against, where the table has none
 */
record Holding(
    @Nullable Function<Route, Reading> reading,
    @Nullable Function<Route, Row> row,
    boolean addsUp,
    List<String> standIns) {
  static final Holding NOTHING = new Holding(null, null, false, List.of());

  static double radiatedMw(Source source, String radiated) {
    return radiated.equals(Checks.ERP) ? source.erpMw() : source.eirpMw();
  }

  static String radiatedName(String radiated) {
    if (!List.of(Checks.EIRP, Checks.ERP).contains(radiated)) {
      throw new IllegalArgumentException(
          "holds(...) takes EIRP or ERP here, not \"" + radiated + "\"");
    }
    return "the " + radiated.toUpperCase(Locale.ROOT);
  }
}
