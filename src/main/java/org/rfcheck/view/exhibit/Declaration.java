package org.rfcheck.view.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Position;
import org.rfcheck.device.Transmitter;
import org.rfcheck.reader.Declared;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Printable;
import org.rfcheck.text.Words;

/** What the applicant declared, and what was assumed where the declaration is silent. */
record Declaration(Device device) {
  private static final int LONGEST_HEADER = 70;
  private static final List<Line> LABELS =
      List.of(
          new Line("Applicant", "applicant"),
          new Line("Address", "address"),
          new Line("Product", "product"),
          new Line("Model", "model"),
          new Line("FCC ID", "fccId"),
          new Line("IC", "ic"),
          new Line("Laboratory", "lab"),
          new Line("Report number", "reportNumber"),
          new Line("Revision", "revision"),
          new Line("Date", "date"));

  List<Line> identity() {
    List<Line> lines = new ArrayList<>();
    LABELS.forEach(label -> lines.add(new Line(label.name(), device.label(label.text()))));
    List<String> reports =
        device.transmitters().stream()
            .map(each -> typed(each, "report"))
            .filter(report -> !report.isEmpty())
            .distinct()
            .toList();
    lines.add(new Line("RF test reports", Words.list(reports)));
    return lines.stream().filter(line -> !line.text().isEmpty()).toList();
  }

  /** What names the report at the foot of each page. */
  String report() {
    String number = device.label("reportNumber");
    String revision = device.label("revision");
    return Excerpt.shortened(
        Stream.of(
                number.isEmpty() ? "" : "Report " + number,
                revision.isEmpty() ? "" : "revision " + revision)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", ")));
  }

  /** What holds for the whole device. */
  List<Line> conditions(List<String> packs) {
    Map<String, String> values =
        Map.of(
            "exposure",
            exposure(),
            "bodyPart",
            choice(device.bodyPart()),
            "antennaSpacing",
            device.label("antennaSpacing"),
            "rulePart",
            device.label("rulePart"),
            "unsettled",
            Advice.removedFrom(Markup.read(device.unsettled())).text());
    List<Line> lines = new ArrayList<>(List.of(new Line(Declared.COUNTS, Declared.counts(device))));
    for (int group = 0; device.groups().size() > 1 && group < device.groups().size(); group++) {
      Set<String> radios = Set.copyOf(device.groups().get(group));
      lines.add(
          new Line(
              Declared.GROUP + (group + 1),
              Declared.NUMBER
                  + " "
                  + Wording.numbers(numbers(each -> radios.contains(each.radio())))));
    }
    Declared.SETTINGS.forEach(
        (label, key) -> lines.add(new Line(label, values.getOrDefault(key, ""))));
    lines.add(new Line(Declared.PACKS, String.join(", ", packs)));
    return lines.stream().filter(line -> !line.text().isEmpty()).toList();
  }

  private List<Integer> numbers(Predicate<Transmitter> test) {
    return IntStream.range(0, device.transmitters().size())
        .filter(i -> test.test(device.transmitters().get(i)))
        .mapToObj(i -> i + 1)
        .toList();
  }

  /** A column of the table of transmitters. */
  record Column(String heading, Function<Transmitter, String> text) {}

  /** The table's columns, without those that would be empty. */
  List<Column> columns() {
    boolean radios = any(each -> !each.radio().equals(each.id()));
    return Stream.of(
            new Column("Transmitter", Transmitter::id),
            new Column("Radio", each -> radios ? each.radio() : ""),
            new Column("Mode", Transmitter::mode),
            new Column(Declared.BAND, Declaration::band),
            new Column(Declared.POWER, Declaration::power),
            new Column("Gain", each -> typed(each, "gain")),
            new Column("Distance", each -> Figures.exact(each.distance().cm()) + " cm"),
            new Column(Declared.FURTHER, Declaration::furtherInputs))
        .filter(column -> any(each -> !column.text().apply(each).isEmpty()))
        .toList();
  }

  /** A column's relative width, in letters. A long text wraps. */
  int weight(Column column) {
    int longest =
        device.transmitters().stream()
            .mapToInt(each -> column.text().apply(each).length())
            .max()
            .orElse(0);
    return Math.max(
            column.heading().length(),
            Math.min(longest, column.heading().equals(Declared.FURTHER) ? 26 : 13))
        + 2;
  }

  /**
   * A row for each position at which a transmitter's field was measured, with the readings as
   * typed.
   */
  List<List<String>> positions(int index) {
    Transmitter transmitter = device.transmitters().get(index);
    List<?> typed =
        device.typed().get("transmitters") instanceof List<?> all
                && all.get(index) instanceof Map<?, ?> keys
                && keys.get("measurements") instanceof List<?> list
            ? list
            : List.of();
    List<List<String>> rows = new ArrayList<>();
    for (Position position : transmitter.measured().positions()) {
      Map<?, ?> keys = rows.size() < typed.size() ? (Map<?, ?>) typed.get(rows.size()) : Map.of();
      rows.add(
          List.of(
              position.name(),
              Figures.exact(position.distance().cm()) + " cm",
              field(keys.get("e"), position.e(), " V/m"),
              field(keys.get("h"), position.h(), " A/m")));
    }
    return rows;
  }

  /** The reading as typed, or else its value: a device built in code has no typed text. */
  private static String field(@Nullable Object typed, @Nullable Double value, String unit) {
    return value == null ? "" : Objects.toString(typed, Figures.exact(value) + unit);
  }

  static String orDash(String text) {
    return text.isEmpty() ? Declared.NOTHING : text;
  }

  /** What names the device at the head of each page. */
  String header() {
    String id = device.label("fccId");
    String name = device.name();
    String header = id.isEmpty() ? name : name + (name.isEmpty() ? "" : " · ") + "FCC ID " + id;
    StringBuilder cut = new StringBuilder();
    for (int c : header.codePoints().toArray()) {
      if (Printable.width(Printable.of(cut.toString())) >= LONGEST_HEADER) {
        return cut + "…";
      }
      cut.appendCodePoint(c);
    }
    return header;
  }

  boolean any(Class<? extends Emission> kind) {
    return device.transmitters().stream().map(Transmitter::emission).anyMatch(kind::isInstance);
  }

  String exposure() {
    return choice(device.exposure());
  }

  private static String choice(Enum<?> value) {
    return Objects.requireNonNull(Declared.CHOICES.get(Words.of(value)));
  }

  List<String> assumptions() {
    List<String> assumed = new ArrayList<>();
    assumed.add(
        "Powers, gains, distances and measurements are as declared. The highest gain is taken to point at the person.");
    if (device.transmitters().stream()
        .anyMatch(each -> each.band().lowMHz() < each.band().highMHz())) {
      assumed.add("Each band is judged at its worst frequency.");
    }
    if (device.typed().containsKey("simultaneous")) {
      assumed.add("Only the radios of a declared group send at the same time.");
    } else if (device.groups().get(0).size() > 1) {
      assumed.add("No groups were declared, so all radios are taken to send at the same time.");
    }
    assume(assumed, "dutyCycle", "duty cycle", "it is taken as 100%");
    assume(assumed, "tuneUp", "tune-up tolerance", "the declared power is taken as the highest");
    assume(assumed, "groundReflection", "ground reflection", "free space is assumed");
    Map<List<String>, Long> chains =
        device.transmitters().stream()
            .filter(each -> each.correlated() == null)
            .collect(
                Collectors.groupingBy(
                    each -> List.of(each.radio(), each.mode()), Collectors.counting()));
    if (chains.values().stream().anyMatch(count -> count > 1)) {
      assumed.add(
          "Chains of one radio that are not declared to be correlated add as powers, not in phase.");
    }
    if (!device.label("notes").isEmpty()) {
      assumed.add(device.label("notes"));
    }
    return assumed;
  }

  private void assume(List<String> assumed, String key, String name, String consequence) {
    List<Integer> undeclared = numbers(each -> isUndeclared(each, key));
    if (!undeclared.isEmpty()) {
      String which =
          undeclared.size() == device.transmitters().size()
              ? ""
              : " for No. " + Wording.numbers(undeclared);
      assumed.add("No " + name + " was declared" + which + ", so " + consequence + ".");
    }
  }

  /** A tune-up may also be declared as the ± of a power. */
  private static boolean isUndeclared(Transmitter transmitter, String key) {
    return typed(transmitter, key).isEmpty()
        && !(key.equals("tuneUp") && transmitter.tuneUpDb() > 0);
  }

  /** A transmitter's radio, unless that is the same as its id, and its mode. */
  static String description(Transmitter transmitter) {
    return Stream.of(
            transmitter.radio().equals(transmitter.id()) ? "" : transmitter.radio(),
            transmitter.mode())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(", "));
  }

  static String band(Transmitter transmitter) {
    return Figures.range(transmitter.band().lowMHz(), transmitter.band().highMHz());
  }

  static String power(Transmitter transmitter) {
    if (!transmitter.powerKnown()) {
      return "";
    }
    if (transmitter.emission() instanceof Emission.FieldStrength) {
      return typed(transmitter, "fieldStrength")
          + " at\u00a0"
          + typed(transmitter, "measuredAt").replace(' ', '\u00a0');
    }
    if (transmitter.emission() instanceof Emission.Conducted) {
      return typed(transmitter, "power");
    }
    return transmitter.emission() instanceof Emission.Erp
        ? typed(transmitter, "erp") + " ERP"
        : typed(transmitter, "eirp") + " EIRP";
  }

  private static String furtherInputs(Transmitter transmitter) {
    Function<Map<String, String>, Stream<String>> given =
        labels ->
            labels.entrySet().stream()
                .filter(label -> !typed(transmitter, label.getValue()).isEmpty())
                .map(label -> label.getKey() + ": " + typed(transmitter, label.getValue()));
    return Stream.of(
            given.apply(Declared.EXTRAS),
            transmitter.properties().stream()
                .map(property -> property.name() + ": " + property.value()),
            given.apply(Declared.LABELS))
        .flatMap(each -> each)
        .collect(Collectors.joining("; "));
  }

  /** Whether any transmitter passes the test. */
  boolean any(Predicate<Transmitter> test) {
    return device.transmitters().stream().anyMatch(test);
  }

  static String typed(Transmitter transmitter, String key) {
    return transmitter.typed().getOrDefault(key, "");
  }
}
