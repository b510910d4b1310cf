package org.rfcheck.engine.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Group;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.fact.Share;
import org.rfcheck.fact.Sum;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.Gain;
import org.rfcheck.quantity.Power;

/**
 * Made-up sources that show what a pack's rules do, all alike but for their frequency.
 *
 * @param measured whether they come with a measured SAR and fields
 */
public record Probe(Exposure exposure, BodyPart bodyPart, Distance distance, boolean measured) {
  /** Outside the near field at every frequency that is probed. */
  static final Distance FAR = new Distance(1e8);

  /**
   * On the body, near it, across a desk and far away: each exemption or evaluation applies at one
   * of these distances at least.
   */
  private static final List<Distance> DISTANCES =
      List.of(new Distance(5), new Distance(100), new Distance(300), FAR);

  public static List<Probe> all() {
    List<Probe> probes = new ArrayList<>();
    for (Exposure exposure : Exposure.values()) {
      for (BodyPart part : BodyPart.values()) {
        DISTANCES.forEach(distance -> probes.add(new Probe(exposure, part, distance, false)));
        probes.add(new Probe(exposure, part, DISTANCES.get(2), true));
      }
    }
    return probes;
  }

  /**
   * The most that a pack allows for the sum of a device's evaluated sources; empty if the pack does
   * not add them up.
   */
  public static Optional<Double> boundOfSums(CompiledPack pack, org.rfcheck.device.Device device) {
    return pack.derive(InputFacts.of(device), Sum.class).stream()
        .map(CompiledPack.Derived::fact)
        .filter(sum -> sum.name().equals(Share.LIMITS))
        .map(Sum::limit)
        .findFirst();
  }

  /**
   * Runs the rules once, with a source for each band. No group is formed, so nothing is added up.
   */
  List<CompiledPack.Derived<Fact>> run(CompiledPack pack, List<Band> bands) {
    return pack.derive(
        InputFacts.of(device(bands)).stream().filter(fact -> !(fact instanceof Group)).toList(),
        Fact.class);
  }

  public org.rfcheck.device.Device device(List<Band> bands) {
    List<Transmitter> transmitters = new ArrayList<>();
    for (Band band : bands) {
      String id = "probe " + (transmitters.size() + 1);
      transmitters.add(
          new Transmitter(
              id,
              id,
              "",
              band,
              distance,
              new Emission.Conducted(new Power(10)),
              new Gain(0),
              0,
              0,
              1,
              1,
              null,
              measured ? new Measured(0.1, 1.0, 0.01) : Measured.NOTHING,
              Map.of()));
    }
    return new org.rfcheck.device.Device(
        exposure,
        bodyPart,
        null,
        transmitters,
        List.of(transmitters.stream().map(Transmitter::radio).toList()),
        Map.of());
  }
}
