package org.rfcheck.report.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.Transmitter;
import org.rfcheck.text.Figures;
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
          new Line("Date", "date"));
  private static final List<Line> EXTRAS =
      List.of(
          new Line("tune-up", "tuneUp"),
          new Line("cable loss", "cableLoss"),
          new Line("duty cycle", "dutyCycle"),
          new Line("ground reflection", "groundReflection"),
          new Line("correlated", "correlated"),
          new Line("measured SAR", "measuredSar"),
          new Line("measured E", "measuredE"),
          new Line("measured H", "measuredH"),
          new Line("measured density", "measuredDensity"),
          new Line("dish of", "diameter"),
          new Line("efficiency", "efficiency"));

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
    lines.add(new Line("Exposure", exposure() + "; " + bodyPart()));
    lines.add(new Line("Separation", separation()));
    lines.add(new Line("Antenna spacing", device.label("antennaSpacing")));
    return lines.stream().filter(line -> !line.text().isEmpty()).toList();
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
    return device.exposure() == Exposure.GENERAL
        ? "General population, uncontrolled"
        : "Occupational, controlled";
  }

  private String bodyPart() {
    return switch (device.bodyPart()) {
      case HEAD_BODY -> "head and body";
      case EXTREMITY -> "extremities";
      case IMPLANT -> "implanted";
    };
  }

  private String separation() {
    java.util.DoubleSummaryStatistics cm =
        device.transmitters().stream()
            .mapToDouble(each -> each.distance().cm())
            .summaryStatistics();
    return Figures.range(cm.getMin(), cm.getMax()) + " cm from the nearest person";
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
    List<Integer> silent =
        IntStream.range(0, device.transmitters().size())
            .filter(i -> isSilent(device.transmitters().get(i), key))
            .mapToObj(i -> i + 1)
            .toList();
    if (!silent.isEmpty()) {
      String which =
          silent.size() == device.transmitters().size()
              ? ""
              : " for No. " + Wording.numbers(silent);
      assumed.add("No " + name + " was declared" + which + ", so " + consequence + ".");
    }
  }

  /** A tune-up may also be declared as the ± of a power. */
  private static boolean isSilent(Transmitter transmitter, String key) {
    return typed(transmitter, key).isEmpty()
        && !(key.equals("tuneUp") && transmitter.tuneUpDb() > 0);
  }

  /** Its radio, mode and antenna, as far as they say more than its id. */
  static String description(Transmitter transmitter) {
    return Stream.of(
            transmitter.radio().equals(transmitter.id()) ? "" : transmitter.radio(),
            transmitter.mode(),
            typed(transmitter, "antenna"))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(", "));
  }

  static String band(Transmitter transmitter) {
    return Figures.range(transmitter.band().lowMHz(), transmitter.band().highMHz());
  }

  static String power(Transmitter transmitter) {
    if (!transmitter.powerKnown()) {
      return "–";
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

  static String extras(Transmitter transmitter) {
    return Stream.concat(
            EXTRAS.stream()
                .filter(extra -> !typed(transmitter, extra.text()).isEmpty())
                .map(extra -> extra.name() + " " + typed(transmitter, extra.text())),
            transmitter.properties().stream()
                .map(property -> property.name() + ": " + property.value()))
        .collect(Collectors.joining(", "));
  }

  /** Whether any transmitter is as the test says. */
  boolean any(Predicate<Transmitter> test) {
    return device.transmitters().stream().anyMatch(test);
  }

  /** A measured field; a dash if it was not measured. */
  static String field(@Nullable Double value) {
    return value == null ? "–" : Figures.plain(value);
  }

  static String typed(Transmitter transmitter, String key) {
    return transmitter.typed().getOrDefault(key, "");
  }
}
