package org.rfcheck.reader.row;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Probes;
import org.rfcheck.reader.layout.Remarks;

/** Reads the fields and the density that one row has measured. Of several the highest counts. */
record Measurements(InputsReader.Sources sources, Entry entry, Lookup lookup, Remarks remarks) {
  void put(Map<Key, String> values) {
    for (Key key : List.of(Key.MEASURED_E, Key.MEASURED_H, Key.MEASURED_DENSITY)) {
      sources.quantities().read(entry, key, remarks).stream()
          .max(Comparator.comparingDouble(Stated::measured))
          .ifPresent(stated -> values.put(key, stated.text()));
    }
  }

  /** None for a row with a power and no position, whose fields are those at its distance. */
  List<ProbeReading> probes() {
    if (entry.hasPower() && !entry.has(Key.POSITION)) {
      return List.of();
    }
    return Stream.of(Key.MEASURED_E, Key.MEASURED_H)
        .flatMap(key -> sources.quantities().read(entry, key, remarks).stream())
        .map(
            field ->
                new ProbeReading(
                    (entry.name(Key.POSITION) + " " + Probes.position(field.column())).strip(),
                    distance(field.column()).orElse(""),
                    field))
        .toList();
  }

  /** What has no position holds at the person's distance, and so may not be from further off. */
  void vet(String person) {
    for (Item item :
        entry.items().stream()
            .filter(each -> each.key().isMeasured() && !each.cell().isNothing())
            .toList()) {
      own(item.column())
          .filter(
              at -> !entry.has(Key.FIELD_STRENGTH) && InputsReader.mm(at) > InputsReader.mm(person))
          .ifPresent(at -> remarks.refuse(item.cell(), ProbeReading.tooFar(at, person)));
    }
  }

  private Optional<String> own(Column column) {
    return furthest(
        Stream.of(
                entry.all(Key.MEASURED_AT).stream().flatMap(item -> lookup.texts(item, remarks)),
                lookup.lengthsIn(column.text()),
                lookup.lengthsIn(entry.name(Key.POSITION)))
            .flatMap(each -> each));
  }

  /** The furthest that the row gives; failing that, its caption; failing that, the text. */
  private Optional<String> distance(Column column) {
    return own(column)
        .or(() -> furthest(lookup.lengthsIn(entry.section())))
        .or(() -> furthest(entry.all(Key.DISTANCE).stream().flatMap(d -> lookup.texts(d, remarks))))
        .or(
            () ->
                furthest(
                    sources.surroundings().probed().stream()
                        .flatMap(item -> lookup.lengthsIn(item.cell().shown() + " " + item.unit()))
                        .filter(text -> InputsReader.mm(text) < ProbeReading.TEST_SITE_MM)));
  }

  static Optional<String> furthest(Stream<String> distances) {
    return distances.filter(d -> !d.isEmpty()).max(Comparator.comparingDouble(InputsReader::mm));
  }
}
