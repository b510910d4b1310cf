package org.rfcheck.reader.layout;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Excerpt;

/** Finds the columns that hold what a probe measured, and those that say where it stood. */
public final class Probes {
  private static final String SIDES = "top|bottom|left|right|front|back|rear";
  private static final String STATES = "battery|load|charg(?:e|ed|ing)|idle|standby|full|empty";

  /** A header over the figures of one position. */
  private static final Pattern POSITION =
      Pattern.compile(".*\\b(?:" + SIDES + "|(?:position|side|point|edge) ?[a-h\\d])\\b.*|[a-f]");

  /** A header over the names of positions or of load states. */
  private static final Pattern WHERE =
      Pattern.compile(".*\\b(?:position|side|point|location|battery|load)s?\\b.*");

  /** One such name. With any other word, as in "Watch charging", it may be another coil's. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?=.*\\b(?:"
              + SIDES
              + "|"
              + STATES
              + ")\\b)(?:(?:"
              + SIDES
              + "|"
              + STATES
              + "|side|level|status|mode|half|no|max|min|of|at|w|cm|\\d+w?)\\b ?)+");

  private static final Pattern WORKED_OUT =
      Pattern.compile(".*\\b(?:calc|comput|predict|estimat|theor|simulat|equivalent).*");
  private static final Pattern DENSITY =
      Pattern.compile(
          ".*\\b(?:pspd\\w*|ipd|measured(?! (?:power(?! dens)|e?i?rp|cond|output|dist|gain|field)))\\b.*");
  private static final Pattern PERSON =
      Pattern.compile(".*\\b(?:separation|user|person|body|human).*");

  /** A field from this far off gives a radiated power. */
  private static final Pattern METRES = Pattern.compile("[1-9][\\d.,]* ?(?:m|met.*)");

  private Probes() {}

  static void read(Table table) {
    if (!table.inText() || table.start().kind().isSheet()) {
      readDensities(table);
    }
    if (table.inText()) {
      return;
    }
    List<Column> names = table.columns().stream().filter(each -> isName(each, table)).toList();
    boolean powered =
        Stream.of(Key.POWER, Key.EIRP, Key.ERP)
            .flatMap(key -> table.with(key).stream())
            .anyMatch(column -> !names.contains(column));
    if (!powered && !isRadiated(table)) {
      readFields(table, !names.isEmpty());
    }
    if (table.hasFields()) {
      names.forEach(column -> column.readAs(Key.POSITION));
      // Of two distances, the one that does not say that it is the probe's is the person's.
      boolean alone =
          table.with(Key.DISTANCE).size() == 1
              && table.with(Key.MEASURED_AT).isEmpty()
              && table.columns().stream().allMatch(column -> column.at().isEmpty());
      table.with(Key.DISTANCE).stream()
          .filter(column -> !powered && !column.chosen())
          .filter(column -> alone || column.words().matches(".*(?:probe|test|measur).*"))
          .filter(column -> !PERSON.matcher(column.words()).matches())
          .forEach(column -> column.readAs(Key.MEASURED_AT));
    }
  }

  /** A density that was scaled up from a measured one is a measurement too. */
  private static void readDensities(Table table) {
    List<Column> all =
        table.with(Key.RESULT).stream()
            .filter(column -> Family.of(column.unit()) == Family.DENSITY && isValue(column))
            .filter(column -> !WORKED_OUT.matcher(column.words()).matches())
            .toList();
    if (all.stream().anyMatch(column -> DENSITY.matcher(column.words()).matches())) {
      all.stream()
          .filter(
              column ->
                  DENSITY.matcher(column.words()).matches()
                      || column.words().matches(".*\\b(?:scaled|reported)\\b.*"))
          .forEach(column -> column.readAs(Key.MEASURED_DENSITY));
    }
  }

  /** An electric field alone is a probe's only if a position or a load state is named. */
  private static void readFields(Table table, boolean named) {
    List<Column> bare =
        table.columns().stream().filter(column -> lacksUnit(column, table)).toList();
    List<String> units = bare.isEmpty() ? List.of() : units(table);
    if (units.size() == 1) {
      bare.forEach(column -> column.readAs(Key.UNKNOWN, units.get(0)));
    }
    List<Column> fields = table.columns().stream().filter(Probes::isField).toList();
    if (fields.stream()
        .filter(column -> !WORKED_OUT.matcher(column.words()).matches())
        .filter(column -> !table.figures(column).isEmpty())
        .anyMatch(
            column ->
                named
                    || table.hasFields()
                    || Family.of(column.unit()) == Family.H_FIELD
                    || POSITION.matcher(column.words()).matches())) {
      fields.forEach(
          column ->
              column.readAs(
                  Family.of(column.unit()) == Family.E_FIELD ? Key.MEASURED_E : Key.MEASURED_H));
    }
  }

  /**
   * The units of the other positions; failing that, of the limits; failing that, of the caption.
   */
  private static List<String> units(Table table) {
    return Stream.of(
            table.columns().stream().filter(Probes::isField).map(Column::unit),
            table.columns().stream().map(Column::unit),
            table.entries().stream().flatMap(entry -> Units.ofHeader(entry.section()).stream()))
        .map(units -> units.filter(Probes::isOfField).distinct().toList())
        .filter(units -> !units.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static boolean isRadiated(Table table) {
    Stream<String> distances =
        Stream.of(Key.DISTANCE, Key.MEASURED_AT)
            .flatMap(key -> table.with(key).stream())
            .flatMap(column -> table.figures(column).stream())
            .map(item -> Units.withoutLast(item.cell().stored()).strip() + " " + item.unit());
    return table.with(Key.FIELD_STRENGTH).stream().anyMatch(Column::isLevel)
        || (!table.with(Key.FIELD_STRENGTH).isEmpty()
            && Stream.concat(distances, table.columns().stream().map(Column::at))
                .anyMatch(METRES.asMatchPredicate()));
  }

  private static boolean isName(Column column, Table table) {
    List<Item> cells =
        table.entries().stream().flatMap(entry -> entry.under(column).stream()).toList();
    return isValue(column)
        && !column.says(Cue.RATIO)
        && Set.of(Family.NONE, Family.PERCENT, Family.POWER).contains(Family.of(column.unit()))
        && !cells.isEmpty()
        && !lacksUnit(column, table)
        && cells.stream().noneMatch(item -> item.cell().isFigure() && item.isUneven())
        && cells.stream().noneMatch(item -> Chains.in(item.cell().shown()).isPresent())
        && (WHERE.matcher(column.words()).matches()
            || (Set.of(Key.MODE, Key.UNKNOWN).contains(column.key())
                && cells.stream()
                    .allMatch(
                        item ->
                            item.family() == Family.PERCENT
                                || NAME.matcher(Cue.words(Excerpt.shortened(item.cell().shown())))
                                    .matches())));
  }

  private static boolean lacksUnit(Column column, Table table) {
    return isValue(column)
        && column.unit().isEmpty()
        && POSITION.matcher(column.words()).matches()
        && !table.figures(column).isEmpty();
  }

  private static boolean isField(Column column) {
    return isValue(column) && isOfField(column.unit());
  }

  private static boolean isOfField(String unit) {
    return Set.of(Family.E_FIELD, Family.H_FIELD).contains(Family.of(unit))
        && !unit.startsWith("dB");
  }

  private static boolean isValue(Column column) {
    return !column.chosen() && !column.says(Cue.LIMIT, Cue.MARGIN);
  }

  /** Whether a column that is no input looks like a probe's readings all the same. */
  public static boolean mayHoldReadings(Column column, Table table) {
    return !column.key().isInput()
        && (lacksUnit(column, table) || (isField(column) && !table.figures(column).isEmpty()));
  }

  /** The position that a column of readings is of; or empty. */
  public static String position(Column column) {
    return POSITION.matcher(column.words()).matches() && !column.words().equals("e")
        ? column.words()
        : "";
  }
}
