package org.rfcheck.input;

import static org.rfcheck.quantity.QuantityParser.PLAIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Position;
import org.rfcheck.quantity.Distance;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Node;

/** Reads what was measured of one transmitter. */
final class MeasuredReader {
  static final List<String> KEYS =
      List.of("measuredSar", "measuredE", "measuredH", "measuredDensity", "measurements");

  private static final String EXAMPLE =
      "'- {position: top, distance: 15 cm, e: 2.3 V/m, h: 0.35 A/m}'";

  private MeasuredReader() {}

  /** The distance is the transmitter's, or null if that has a mistake. */
  static Measured read(Fields fields, @Nullable Distance distance, Mistakes mistakes) {
    return new Measured(
        fields.quantity("measuredSar", PLAIN::sar),
        fields.quantity("measuredE", PLAIN::electricField),
        fields.quantity("measuredH", PLAIN::magneticField),
        fields.quantity("measuredDensity", PLAIN::density),
        fields.has("measurements") ? positions(fields, distance, mistakes) : List.of());
  }

  private static List<Position> positions(
      Fields fields, @Nullable Distance distance, Mistakes mistakes) {
    if (!(fields.node("measurements") instanceof Node.Sequence list) || list.items().isEmpty()) {
      fields.refuse(
          "measurements", "measurements must be a list of one or more; write each like " + EXAMPLE);
      return List.of();
    }
    List<Position> positions = new ArrayList<>();
    List<Map<String, String>> typed = new ArrayList<>();
    for (Node item : list.items()) {
      if (item instanceof Node.Mapping mapping) {
        Fields own = new Fields(mapping, Keys.POSITION, mistakes);
        positions.add(position(own, distance));
        typed.add(own.typed());
      } else {
        mistakes.add(item.line(), "measurements: each item needs keys; write it like " + EXAMPLE);
      }
    }
    fields.keep("measurements", typed);
    return positions;
  }

  private static Position position(Fields own, @Nullable Distance personDistance) {
    own.label("position");
    Distance distance = own.quantity("distance", PLAIN::distance);
    if (distance != null && personDistance != null && distance.mm() > personDistance.mm()) {
      own.refuse(
          "distance",
          "distance: the probe stood at "
              + Figures.exact(distance.cm())
              + " cm, but a person comes to "
              + Figures.exact(personDistance.cm())
              + " cm, where the field is stronger; measure there, or correct the distance");
    }
    if (own.lacks("e") && own.lacks("h")) {
      own.refuse("e", "the measurement has no field; add e, h or both, as in 'h: 0.35 A/m'");
    }
    return new Position(
        own.typed().getOrDefault("position", ""),
        distance != null ? distance : Objects.requireNonNullElse(personDistance, new Distance(0)),
        own.quantity("e", PLAIN::electricField),
        own.quantity("h", PLAIN::magneticField));
  }
}
