package org.rfcheck.reader.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rfcheck.quantity.Units;

/**
 * Gives a column its first key, from its unit and then from its words. Arithmetic may correct it.
 */
public final class Labels {
  private static final Pattern TOLERANCE = Pattern.compile("(.*?)(?:±|\\+/?-).*");

  /** The greater of two powers, which is what an exemption holds against its threshold. */
  private static final Pattern GREATER =
      Pattern.compile(
          "(?i).*\\b(?:(?:greater|higher|larger) of\\b|max\\w*\\.? ?(?:\\( ?p\\w* ?,|.*\\b(?:p|power) (?:and|or|&)) ?e\\.?i?\\.?r\\.?p).*");

  private static final String OF_DISH = "(?:(?:main|antenna|dish|reflector|aperture) )*";
  private static final Pattern DIAMETER = Pattern.compile(OF_DISH + "diameter(?: d)?");
  private static final Pattern EFFICIENCY =
      Pattern.compile(OF_DISH + "efficiency(?: factor)?(?: [ηn])?");

  private Labels() {}

  public static void read(Table table) {
    List<Entry> full =
        table.entries().stream()
            .filter(
                entry -> entry.items().stream().filter(item -> item.cell().isFigure()).count() > 1)
            .toList();
    for (Column column : table.columns()) {
      read(column, table.holding(full.isEmpty() ? table.entries() : full).figures(column));
    }
    settle(table);
  }

  /** Reads a column by its header and the figures under it. */
  public static void read(Column column, List<Item> figures) {
    if (column.chosen()) {
      return;
    }
    String sample = figures.isEmpty() ? "" : figures.get(0).cell().stored();
    Optional<Key> name = column.unit().isEmpty() ? name(column, figures) : Optional.empty();
    Optional<Key> label =
        DeviceLabel.of(column.text()).filter(key -> key != Key.EXPOSURE || figures.isEmpty());
    String unit = column.unit().isEmpty() ? Units.in(sample) : column.unit();
    if (label.isPresent() || name.isPresent()) {
      column.readAs(label.orElseGet(name::orElseThrow));
    } else if (column.says(Cue.BESIDE_THE_POINT)
        && !column.says(Cue.EIRP, Cue.CONDUCTED, Cue.TUNE_UP)) {
      column.readAs(Key.IGNORE);
    } else if (unit.equals("dB")
        && column.says(Cue.DUTY)
        && figures.stream().allMatch(item -> item.cell().stored().matches("[-−].*|0(?:\\.0*)?"))) {
      column.readAs(Key.DUTY_CYCLE, unit);
    } else if (!readTolerance(column, unit, sample)) {
      column.readAs(byUnit(column, unit, figures.isEmpty()), unit);
    }
  }

  /** Whether it is that of an aperture, and not of an amplifier or a charger. */
  public static boolean isEfficiency(Column column) {
    return EFFICIENCY.matcher(column.words()).matches();
  }

  private static Optional<Key> name(Column column, List<Item> figures) {
    Family family = figures.isEmpty() ? Family.NONE : figures.get(0).family();
    boolean quantity =
        !figures.isEmpty()
            && (column.saysPower()
                || isEfficiency(column)
                || column.says(
                    Cue.GAIN,
                    Cue.DISTANCE,
                    Cue.LIMIT,
                    Cue.VALUE,
                    Cue.DENSITY,
                    Cue.RATIO,
                    Cue.RAISING,
                    Cue.ADDING,
                    Cue.DUTY,
                    Cue.SUM,
                    Cue.LOSS));
    if (quantity
        || column.says(Cue.WIDTH)
        || (family != Family.NONE && family != Family.FREQUENCY)
        || (column.says(Cue.FREQUENCY) && !column.says(Cue.BAND))) {
      return Optional.empty();
    }
    boolean aboutIt = column.says(Cue.GAIN, Cue.POWER, Cue.LIMIT, Cue.VALUE, Cue.DISTANCE);
    return Stream.of(
            Map.entry(Cue.MODE, Key.MODE),
            Map.entry(Cue.BAND, Key.BAND),
            Map.entry(Cue.CHANNEL, Key.CHANNEL),
            Map.entry(Cue.ANTENNA, Key.ANTENNA),
            Map.entry(Cue.RADIO, Key.RADIO))
        .filter(each -> column.says(each.getKey()) && !aboutIt)
        .map(Map.Entry::getValue)
        .findFirst()
        .filter(
            key ->
                key != Key.ANTENNA
                    || !column
                        .words()
                        .matches(".*\\b(type|model|connector|brand|manufacturer)\\b.*"));
  }

  /** Labs write "Tune-up" over {@code 8±1}, over {@code ±1} and over the maximum alike. */
  private static boolean readTolerance(Column column, String unit, String sample) {
    Matcher tolerance = TOLERANCE.matcher(sample);
    boolean level = unit.matches("dBm?") || (unit.isEmpty() && column.says(Cue.TUNE_UP));
    if (!tolerance.matches() || !level || column.says(Cue.GAIN)) {
      return false;
    }
    if (Units.hasDigit(tolerance.group(1))) {
      column.readAs(power(column), "dBm");
    } else {
      column.readAs(Key.TUNE_UP, "dB");
    }
    return true;
  }

  private static Key byUnit(Column column, String unit, boolean empty) {
    if (unit.matches("%?") && isEfficiency(column)) {
      return Key.EFFICIENCY;
    }
    return switch (Family.of(unit)) {
      case FREQUENCY -> column.says(Cue.WIDTH) ? Key.IGNORE : Key.FREQUENCY;
      case POWER -> power(column);
      case GAIN ->
          column.says(Cue.LIMIT) ? Key.RESULT : column.says(Cue.ADDING) ? Key.UNKNOWN : Key.GAIN;
      case LENGTH -> length(column);
      case DENSITY -> Key.RESULT;
      case E_FIELD, H_FIELD -> field(column, unit);
      case SAR ->
          column.says(Cue.MEASURED) && !column.says(Cue.LIMIT)
              ? Key.MEASURED_SAR
              : column.says(Cue.LIMIT, Cue.VALUE) ? Key.RESULT : Key.UNKNOWN;
      case PERCENT -> column.says(Cue.DUTY) ? Key.DUTY_CYCLE : Key.RESULT;
      case DECIBELS -> decibels(column);
      case NONE ->
          empty && !column.says(Cue.RATIO, Cue.DENSITY, Cue.REFLECTION)
              ? Key.UNKNOWN
              : bare(column);
    };
  }

  private static Key power(Column column) {
    if (column.says(Cue.GAIN) && !column.saysPower() && column.words().contains("gain")) {
      return Key.UNKNOWN;
    }
    if (GREATER.matcher(column.text()).matches()) {
      return Key.RESULT;
    }
    if (column.says(Cue.LIMIT, Cue.MARGIN) && !column.says(Cue.TUNE_UP)) {
      return Key.RESULT;
    }
    if (column.words().matches("(?:power |tune up )?(?:tolerance|tol)")
        && !column.words().startsWith("tune")) {
      return Key.TUNE_UP;
    }
    return column.says(Cue.ERP) && !column.words().contains("eirp") && !column.says(Cue.CONDUCTED)
        ? Key.ERP
        : column.says(Cue.EIRP) && !column.says(Cue.CONDUCTED) ? Key.EIRP : Key.POWER;
  }

  private static Key length(Column column) {
    if (DIAMETER.matcher(column.words()).matches()) {
      return Key.DIAMETER;
    }
    if (column.says(Cue.PROBE)) {
      return Key.MEASURED_AT;
    }
    if (column.says(Cue.WAVELENGTH) || (column.says(Cue.LIMIT) && !column.says(Cue.DISTANCE))) {
      return Key.RESULT;
    }
    return column.says(Cue.SIZE) && !column.says(Cue.DISTANCE) ? Key.IGNORE : Key.DISTANCE;
  }

  private static Key field(Column column, String unit) {
    boolean electric = Family.of(unit) == Family.E_FIELD;
    if (column.says(Cue.LIMIT)) {
      return Key.RESULT;
    }
    if (column.says(Cue.MEASURED) && column.at().isEmpty() && !unit.startsWith("dB")) {
      return electric ? Key.MEASURED_E : Key.MEASURED_H;
    }
    return electric ? Key.FIELD_STRENGTH : Key.RESULT;
  }

  private static Key decibels(Column column) {
    if (column.says(Cue.MARGIN, Cue.RATIO, Cue.LIMIT)) {
      return Key.RESULT;
    }
    if (column.says(Cue.TUNE_UP)) {
      return Key.TUNE_UP;
    }
    if (column.says(Cue.LOSS) && !column.says(Cue.GAIN)) {
      return Key.CABLE_LOSS;
    }
    return column.says(Cue.GAIN) && !column.says(Cue.ADDING) ? Key.GAIN : Key.UNKNOWN;
  }

  private static Key bare(Column column) {
    if (column.says(Cue.LIMIT, Cue.RATIO, Cue.DENSITY, Cue.MARGIN, Cue.SAR)) {
      return Key.RESULT;
    }
    if (column.says(Cue.DUTY)) {
      return Key.DUTY_CYCLE;
    }
    if (column.says(Cue.REFLECTION)) {
      return Key.GROUND_REFLECTION;
    }
    if (column.says(Cue.GAIN) && !column.says(Cue.ADDING)) {
      return Key.GAIN;
    }
    if (column.says(Cue.SETTING, Cue.WIDTH)
        || (column.says(Cue.NUMBERING) && !column.says(Cue.RAISING))) {
      return Key.IGNORE;
    }
    return column.says(Cue.VALUE, Cue.SUM) && !column.saysPower() ? Key.RESULT : Key.UNKNOWN;
  }

  /** Settles the columns whose meaning depends on what others there are. */
  public static void settle(Table table) {
    settleGreater(table);
    table.with(Key.POWER).stream()
        .filter(column -> !table.inText() && !column.chosen() && column.words().matches("p ?x? ?g"))
        .forEach(column -> column.readAs(Key.EIRP));
    Probes.read(table);
    settleInputs(table);
    settleMode(table);
  }

  /** With no other power, the greater of two is the one that the table gives. */
  private static void settleGreater(Table table) {
    if (!table.has(Key.Kind.EMISSION)) {
      table.with(Key.RESULT).stream()
          .filter(
              column ->
                  !column.chosen()
                      && GREATER.matcher(column.text()).matches()
                      && !table.with(Key.FREQUENCY).isEmpty())
          .forEach(column -> column.readAs(Key.POWER));
    }
  }

  private static void settleInputs(Table table) {
    boolean powered =
        Stream.of(Key.POWER, Key.EIRP, Key.ERP).anyMatch(key -> !table.with(key).isEmpty());
    boolean radiated =
        table.with(Key.FIELD_STRENGTH).stream()
            .anyMatch(column -> !column.unit().equals("V/m") || !powered);
    boolean probed = !table.with(Key.MEASURED_AT).isEmpty();
    for (Column column : table.columns().stream().filter(each -> !each.chosen()).toList()) {
      List<Item> figures = table.figures(column);
      if (column.key() == Key.FIELD_STRENGTH
          && !radiated
          && !probed
          && !column.at().matches(".*\\d ?m.*(?<!cm|mm|0\\.\\d ?m)")) {
        column.readAs(Key.RESULT);
      } else if (column.key() == Key.DISTANCE && radiated && isProbe(column, figures, table)) {
        column.readAs(Key.MEASURED_AT);
      } else if (column.key() == Key.POWER
          && column.says(Cue.SETTING)
          && table.columns().stream().filter(other -> other.key() == Key.POWER).count() > 1
          && figures.stream().noneMatch(Item::isTunedUp)) {
        column.readAs(Key.IGNORE);
      } else if (table.with(Key.FREQUENCY).isEmpty()) {
        readBareFrequency(column, figures);
      }
    }
  }

  /** Where no header names the rows, a column of radios' names does. */
  private static void settleMode(Table table) {
    if (Stream.of(Key.ID, Key.RADIO, Key.BAND, Key.MODE)
        .allMatch(key -> table.with(key).isEmpty())) {
      table.with(Key.UNKNOWN).stream()
          .filter(
              column ->
                  table.entries().stream()
                      .flatMap(entry -> entry.under(column).stream())
                      .anyMatch(
                          item ->
                              !item.cell().isFigure()
                                  && item.cell().stored().length() < 30
                                  && !RadioName.in(item.cell().stored()).kinds().isEmpty()))
          .findFirst()
          .ifPresent(column -> column.readAs(Key.MODE));
    }
  }

  /**
   * A distance beside a measured field is the probe's, unless it is too short for that or the field
   * names its own.
   */
  private static boolean isProbe(Column column, List<Item> figures, Table table) {
    boolean metres = !figures.isEmpty() && figures.get(0).unit().matches("m|met.*");
    boolean named =
        !table.with(Key.MEASURED_AT).isEmpty()
            || table.with(Key.FIELD_STRENGTH).stream().anyMatch(field -> !field.at().isEmpty());
    return column.says(Cue.TEST_DISTANCE)
        ? !column.unit().equals("mm")
        : metres && !named && !figures.get(0).cell().stored().startsWith("0");
  }

  /**
   * With no unit in its header, a frequency is known only by its own unit or by the range of radios
   * in MHz.
   */
  private static void readBareFrequency(Column column, List<Item> figures) {
    boolean named = column.says(Cue.FREQUENCY) || column.key() == Key.CHANNEL;
    if (!named
        || figures.isEmpty()
        || !Set.of(Key.BAND, Key.CHANNEL, Key.UNKNOWN).contains(column.key())) {
      return;
    }
    if (figures.stream().allMatch(item -> item.family() == Family.FREQUENCY)) {
      column.readAs(Key.FREQUENCY);
    } else if (figures.stream()
        .allMatch(
            item ->
                item.cell()
                    .stored()
                    .matches(
                        column.says(Cue.FREQUENCY)
                            ? "(?:[3-9]\\d\\d|[1-7]\\d{3})(?!\\d).*"
                            : "(?:24|5[1-8])\\d\\d"))) {
      column.readAs(Key.FREQUENCY, "MHz");
    }
  }
}
