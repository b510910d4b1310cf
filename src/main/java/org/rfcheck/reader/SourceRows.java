package org.rfcheck.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rfcheck.quantity.Band;
import org.rfcheck.reader.Grouping.Member;
import org.rfcheck.reader.ImportedDevice.Part;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.role.RowReadings;
import org.rfcheck.reader.row.Dishes;
import org.rfcheck.reader.row.Inputs;
import org.rfcheck.reader.row.InputsReader;
import org.rfcheck.reader.row.ProbeReading;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/**
 * The rows of one transmitter. That is one row, unless its fields were measured at several
 * positions or in several load states.
 */
record SourceRows(List<RowReadings> rows) {
  /** A power in the text is a coil's only below this. */
  private static final double COIL_MHZ = 30;

  /** Measured rows are one source's if they differ in nothing but position, state and figures. */
  static List<SourceRows> of(List<RowReadings> rows) {
    Map<List<Object>, SourceRows> sources = new LinkedHashMap<>();
    Map<List<Object>, Integer> twins = new HashMap<>();
    for (RowReadings row : rows) {
      Inputs inputs = row.inputs();
      List<Object> key = List.of(inputs.place());
      if (!inputs.probes().isEmpty()) {
        ProbeReading first = inputs.probes().get(0);
        List<Object> name = List.of(inputs.band(), names(inputs.entry()));
        List<Object> spot =
            List.of(
                name,
                inputs.entry().section(),
                first.position(),
                first.distance(),
                first.field().item().column());
        // A table that has the same spot again has a second source.
        key = List.of(name, twins.merge(spot, 1, Integer::sum));
      }
      sources.computeIfAbsent(key, unknown -> new SourceRows(new ArrayList<>())).rows().add(row);
    }
    List<SourceRows> all = new ArrayList<>(sources.values());
    List<SourceRows> coils = all.stream().filter(source -> !source.probes().isEmpty()).toList();
    for (SourceRows other : coils.size() == 1 ? List.copyOf(all) : List.<SourceRows>of()) {
      if (coils.get(0).hasRating(other.rows().get(0))) {
        coils.get(0).rows().addAll(other.rows());
        all.remove(other);
      }
    }
    return all;
  }

  private static List<Object> names(Entry entry) {
    return List.of(
        entry.radio().kinds(),
        entry.items().stream()
            .filter(
                item ->
                    item.key() == Key.UNKNOWN
                        ? !item.cell().isFigure() && !item.cell().isNothing()
                        : item.key().kind() == Key.Kind.NAME && item.key() != Key.POSITION)
            .map(item -> Cue.squeezed(item.cell().shown()))
            .filter(name -> !name.matches("pass\\w*|fail\\w*|compl\\w*|ok|yes|no"))
            .sorted()
            .toList());
  }

  /** Whether a row only states this coil's power, in the text. */
  private boolean hasRating(RowReadings row) {
    Inputs own = rows.get(0).inputs();
    Inputs other = row.inputs();
    return row.inText()
        && other.values().containsKey(Key.POWER)
        && other.values().keySet().stream().noneMatch(Key::isMeasured)
        && other.band().highMHz() < COIL_MHZ
        && other.band().lowMHz() <= own.band().highMHz()
        && own.band().lowMHz() <= other.band().highMHz()
        && !other.entry().has(Key.ANTENNA)
        && !other.entry().radio().conflicts(own.entry().radio());
  }

  private List<ProbeReading> probes() {
    return rows.stream().flatMap(row -> row.inputs().probes().stream()).toList();
  }

  /** Its rows but for one that only rates its power and gives no distance. */
  Stream<RowReadings> placed() {
    return rows.stream()
        .filter(
            row ->
                row.equals(rows.get(0))
                    || !row.inputs().probes().isEmpty()
                    || !row.inputs().missing().contains(Key.DISTANCE));
  }

  /** As one row, for grouping. */
  Inputs inputs() {
    Inputs first = rows.get(0).inputs();
    return new Inputs(
        first.entry(),
        values(row -> row.inputs().values()),
        first.options(),
        first.missing(),
        first.guess(),
        first.eirpDbm(),
        first.conductedDbm(),
        probes());
  }

  /** The highest power and fields, at the least distance that is stated or the furthest probe's. */
  Map<Key, String> values(Function<RowReadings, Map<Key, String>> inputs) {
    if (rows.size() == 1) {
      return inputs.apply(rows.get(0));
    }
    Map<Key, String> values =
        new EnumMap<>(
            inputs.apply(
                Collections.max(rows, Comparator.comparingDouble(row -> row.inputs().eirpDbm()))));
    values.remove(Key.DUTY_CYCLE);
    Band band = Band.around(rows.stream().map(row -> row.inputs().band()).toList());
    values.put(
        Key.FREQUENCY,
        band.equals(rows.get(0).inputs().band())
            ? rows.get(0).inputs().values().get(Key.FREQUENCY)
            : Inputs.spelt(band));
    for (Key key : List.of(Key.TUNE_UP, Key.MEASURED_SAR, Key.MEASURED_DENSITY)) {
      highest(key, rows.stream().map(row -> row.inputs().values()), values);
    }
    probes().stream()
        .sorted(Comparator.comparingDouble(probe -> probe.field().measured()))
        .forEach(probe -> values.put(probe.field().key(), probe.field().text()));
    highest(Key.DISTANCE, placed().map(inputs), values);
    placed()
        .filter(SourceRows::statesDistance)
        .map(row -> inputs.apply(row).getOrDefault(Key.DISTANCE, ""))
        .min(Comparator.comparingDouble(InputsReader::mm))
        .ifPresent(least -> values.put(Key.DISTANCE, least));
    return values;
  }

  private static void highest(Key key, Stream<Map<Key, String>> rows, Map<Key, String> values) {
    rows.flatMap(row -> Stream.ofNullable(row.get(key)))
        .max(
            Comparator.comparingDouble(
                text -> key == Key.DISTANCE ? InputsReader.mm(text) : Inputs.size(key, text)))
        .ifPresent(text -> values.put(key, text));
  }

  /**
   * Says what the probes leave open. The distance is the least that any row states, or infinite.
   */
  void vet(double leastMm, Remarks remarks) {
    if (rows.size() > 1) {
      rows.forEach(
          row ->
              remarks.note(
                  row.inputs().entry().place(),
                  "these are one transmitter's, and the worst counts; if they are several coils, name them in a column"));
    }
    String person = inputs().values().getOrDefault(Key.DISTANCE, "");
    for (ProbeReading probe : probes()) {
      if (probe.distance().isEmpty()) {
        remarks.caution("", "no probe's distance is given, so it is taken to be the person's");
      } else if (isBeyond(probe, person)) {
        remarks.refuse(probe.field().cell(), ProbeReading.tooFar(probe.distance(), person));
      }
    }
    if (placed().anyMatch(SourceRows::statesDistance)
        || probes().stream().allMatch(probe -> probe.distance().isEmpty())) {
      return;
    }
    Message text =
        Message.of(
                "no distance to a person is given, so it is the furthest probe's, " + person + "; ")
            .and(Kind.OPTION, "distance")
            .and(" gives it");
    if (InputsReader.mm(person) > leastMm || InputsReader.mm(person) >= ProbeReading.TEST_SITE_MM) {
      remarks.unsettle("", text);
    } else {
      remarks.caution("", text);
    }
  }

  static boolean statesDistance(RowReadings row) {
    return row.inputs().options().containsKey(Key.DISTANCE);
  }

  private static boolean isBeyond(ProbeReading probe, String person) {
    return InputsReader.mm(probe.distance()) > InputsReader.mm(person);
  }

  /** As a device file lists them. A probe beyond the person has left the device unsettled. */
  private List<Map<String, String>> measurements(String person) {
    Map<List<Object>, Map<String, String>> all = new LinkedHashMap<>();
    for (ProbeReading probe : probes()) {
      Map<String, String> keys =
          all.computeIfAbsent(
              List.of(probe.position(), probe.distance()), spot -> new LinkedHashMap<>());
      keys.put("position", probe.position());
      keys.put(
          "distance",
          probe.distance().isEmpty() || isBeyond(probe, person) ? "" : probe.distance());
      keys.merge(
          probe.field().key() == Key.MEASURED_E ? "e" : "h",
          probe.field().text(),
          (one, other) ->
              probe.field().measured() > Inputs.size(probe.field().key(), one) ? other : one);
    }
    all.values().forEach(keys -> keys.values().removeIf(String::isEmpty));
    return List.copyOf(all.values());
  }

  /** As a device file has it. */
  Part transmitter(Member member, Map<Key, String> inputs, boolean ownDistance) {
    Entry entry = member.inputs().entry();
    Map<Key, String> values = Dishes.vetted(inputs);
    List<Map<String, String>> measurements = measurements(values.getOrDefault(Key.DISTANCE, ""));
    if (!measurements.isEmpty()) {
      values.keySet().removeAll(List.of(Key.MEASURED_E, Key.MEASURED_H));
    }
    values.put(Key.ID, member.id());
    values.put(
        Key.RADIO,
        member.radio().equals(member.id()) && member.mode().isEmpty() ? "" : member.radio());
    values.put(Key.MODE, member.mode());
    Stream.of(Key.ANTENNA, Key.REPORT, Key.CORRELATED)
        .forEach(key -> values.put(key, entry.name(key)));
    values
        .entrySet()
        .removeIf(
            value ->
                value.getValue().isEmpty()
                    || value.getKey().kind() == Key.Kind.DEVICE
                    || (value.getKey() == Key.DISTANCE && !ownDistance));
    Map<String, String> typed = new LinkedHashMap<>();
    values.forEach((key, text) -> typed.put(key.word(), text));
    return new Part(entry.place(), entry.start().fileLine(), typed, measurements);
  }
}
