package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.Distance;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/** Turns a device into the facts that a check starts from. */
public final class InputFacts {
  private InputFacts() {}

  public static List<Fact> of(org.rfcheck.device.Device device) {
    return of(device, 0, List.of());
  }

  /** The sources among some facts whose gain a rule has read, although it was not given. */
  public static List<Source> withUnknownGainRead(List<Fact> facts) {
    List<Source> sources = new ArrayList<>();
    for (Fact fact : facts) {
      if (fact instanceof Source source && source.standIn().wasRead()) {
        sources.add(source);
      }
    }
    return sources;
  }

  /**
   * The facts, with {@code unknownDbi} standing in for any gain that was not given, and with a
   * source for each part of a split band.
   */
  public static List<Fact> of(
      org.rfcheck.device.Device device, double unknownDbi, List<Split> splits) {
    Map<String, List<Transmitter>> parts = new HashMap<>();
    splits.forEach(split -> parts.putIfAbsent(split.source().id(), split.parts()));
    Distance spacing = device.antennaSpacing();
    Device whole =
        new Device(device.exposure(), device.bodyPart(), spacing == null ? 0 : spacing.cm());
    List<Fact> facts = new ArrayList<>(List.of(whole));
    facts.add(
        new Filing(
            device.transmitters().stream()
                .mapToDouble(each -> each.distance().cm())
                .max()
                .orElseThrow(),
            device.label("rulePart")));
    Map<String, List<Source>> radios = new LinkedHashMap<>();
    for (Transmitter transmitter : device.transmitters()) {
      for (Transmitter part : parts.getOrDefault(transmitter.id(), List.of(transmitter))) {
        String name =
            part.id()
                + (parts.containsKey(part.id())
                    ? " (" + Figures.range(part.band().lowMHz(), part.band().highMHz()) + " MHz)"
                    : "");
        Source source =
            new Source(part, name, whole, part.dutyCycle(), new GainStandIn(unknownDbi));
        facts.add(source);
        addMeasurements(facts, source);
        radios.computeIfAbsent(source.radio(), radio -> new ArrayList<>()).add(source);
      }
    }
    radios.forEach((name, sources) -> facts.add(new Group(List.of(name), Checks.RADIO, sources)));
    Set<String> ungrouped = new HashSet<>(radios.keySet());
    for (List<String> names : device.groups()) {
      List<Source> sources = new ArrayList<>();
      for (String name : names) {
        sources.addAll(Objects.requireNonNull(radios.get(name), name));
        ungrouped.remove(name);
      }
      facts.add(new Group(names, Checks.SIMULTANEOUS, sources));
    }
    if (!ungrouped.isEmpty()) {
      throw new IllegalArgumentException("radios in no group: " + new TreeSet<>(ungrouped));
    }
    return facts;
  }

  private static void addMeasurements(List<Fact> facts, Source source) {
    Measured measured = source.transmitter().measured();
    double power = Decibels.toRatio(source.transmitter().tuneUpDb());
    if (measured.sar() != null) {
      facts.add(new Measurement(source, Checks.SAR, measured.sar() * power, "W/kg"));
    }
    if (measured.density() != null) {
      facts.add(
          new Measurement(source, Checks.MEASURED_DENSITY, measured.density() * power, "mW/cm2"));
    }
    if (measured.e() != null) {
      facts.add(new Measurement(source, Checks.E_FIELD, measured.e() * Math.sqrt(power), "V/m"));
    }
    if (measured.h() != null) {
      facts.add(new Measurement(source, Checks.H_FIELD, measured.h() * Math.sqrt(power), "A/m"));
    }
  }
}
