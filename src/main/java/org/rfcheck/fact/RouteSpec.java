package org.rfcheck.fact;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Checks;

/**
 * The reading and limit that a route states itself, so that one rule can give a whole exemption.
 *
 * @param reading how the route's reading is made; null if another rule gives it
 * @param row how its one row is made; null if other rules give the rows
 * @param addsUp whether its ratio may enter the sum with evaluated sources
 * @param fallbackFields the fields to compare instead, where the table has no power density
 */
record RouteSpec(
    @Nullable Function<Route, Reading> reading,
    @Nullable Function<Route, Row> row,
    boolean addsUp,
    List<String> fallbackFields) {
  static final RouteSpec NOTHING = new RouteSpec(null, null, false, List.of());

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
