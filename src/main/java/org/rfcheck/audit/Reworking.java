package org.rfcheck.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Device;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Claim;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.fact.Part;
import org.rfcheck.fact.Slip;
import org.rfcheck.fact.Source;
import org.rfcheck.reader.role.Expected;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;

/** Works one filed figure out again, as it would have come out after some slips. */
final class Reworking {
  /**
   * A lab's π = 3.14 and rounded inputs move the last digits of a long figure by up to this share.
   */
  private static final double SLACK = 0.001;

  private final CompiledPack pack;
  private final Filed filed;
  private final Expected.@Nullable Rework rework;
  private final Map<List<Object>, List<Double>> worked = new HashMap<>();

  Reworking(CompiledPack pack, Filed filed) {
    this.pack = pack;
    this.filed = filed;
    this.rework = filed.expected().rework();
  }

  /** The facts that the audit's rules start from. */
  Claim claim() {
    List<Source> sources =
        (rework == null ? Stream.<Fact>empty() : InputFacts.of(rework.device()).stream())
            .filter(Source.class::isInstance)
            .map(Source.class::cast)
            .toList();
    Finding finding = filed.expected().finding();
    double value =
        finding == null || finding.value() == null ? filed.expected().value() : finding.value();
    Map<String, Double> parts = new LinkedHashMap<>();
    if (finding != null && finding.detail() instanceof Detail.Decided decided && value > 0) {
      Map<String, String> radios =
          sources.stream().collect(Collectors.toMap(Source::id, Source::radio));
      Map<String, List<Detail.Part>> byRadio = new LinkedHashMap<>();
      decided.terms().stream()
          .filter(term -> term.contribution() > 0)
          .forEach(
              term ->
                  byRadio
                      .computeIfAbsent(
                          radios.getOrDefault(term.subject(), ""), radio -> new ArrayList<>())
                      .add(term));
      byRadio.forEach(
          (radio, terms) -> {
            terms.forEach(term -> parts.put(term.subject(), term.contribution() / value));
            if (terms.size() > 1) {
              parts.put(
                  "the radio " + radio,
                  terms.stream().mapToDouble(Detail.Part::contribution).sum() / value);
            }
          });
    }
    List<Part> listed =
        parts.entrySet().stream()
            .map(part -> new Part(part.getKey(), Math.min(1, part.getValue())))
            .toList();
    return new Claim(
        filed.subject(),
        filed.check(),
        filed.field().toString(),
        filed.figure().value(),
        filed.computed().orElseThrow(),
        value,
        sources,
        listed,
        limits());
  }

  /**
   * If the figure is a sum's limit: each transmitter's power density limit, divided by that one.
   */
  private List<Part> limits() {
    if (rework == null
        || filed.field() != Field.LIMIT
        || !Set.of(Checks.SIMULTANEOUS, Checks.RADIO).contains(filed.check())) {
      return List.of();
    }
    return pack.assess(rework.device()).withCheck(Checks.POWER_DENSITY).stream()
        .flatMap(
            own ->
                Stream.ofNullable(own.limit())
                    .map(limit -> new Part(own.subject(), limit / filed.expected().value())))
        .toList();
  }

  int transmitterCount() {
    return rework == null ? 0 : rework.device().transmitters().size();
  }

  /** Whether the slips change the figure at all, as far as the printed digits could show. */
  boolean changesFigure(SlipCombination slips) {
    double width =
        Math.min(
            filed.figure().most() - filed.figure().least(),
            Math.abs(filed.computed().orElseThrow()) * Filed.ROUNDING);
    List<Double> right = filed.expected().values();
    List<Double> slipped = figures(slips);
    return !slipped.isEmpty()
        && Math.abs(slipped.get(slipped.size() - 1) - right.get(right.size() - 1)) > width / 10;
  }

  boolean reproduces(SlipCombination slips) {
    return figures(slips).stream().anyMatch(filed.figure()::matches);
  }

  boolean nearlyReproduces(SlipCombination slips) {
    return figures(slips).stream().anyMatch(figure -> filed.figure().errorAgainst(figure) <= SLACK);
  }

  private List<Double> figures(SlipCombination slips) {
    Slip slip = slips.combined();
    if (rework == null
        || (slip.changes().isEmpty() && slip.exposure() == null && slip.bodyPart() == null)) {
      return filed.expected().values().stream().map(figure -> figure * slip.factor()).toList();
    }
    Device device = rework.device();
    Function<Device, List<Double>> again = rework.values();
    List<Transmitter> changed;
    try {
      changed =
          device.transmitters().stream()
              .map(
                  each ->
                      slip.changes().getOrDefault(each.id(), UnaryOperator.identity()).apply(each))
              .toList();
      changed.stream().filter(Transmitter::eirpKnown).forEach(Transmitter::peakEirp);
    } catch (IllegalArgumentException beyondAnyPower) {
      return List.of();
    }
    Exposure exposure = Objects.requireNonNullElse(slip.exposure(), device.exposure());
    BodyPart bodyPart = Objects.requireNonNullElse(slip.bodyPart(), device.bodyPart());
    List<Double> figures =
        worked.computeIfAbsent(
            List.of(changed, exposure, bodyPart),
            key ->
                again.apply(
                    new Device(
                        exposure,
                        bodyPart,
                        device.antennaSpacing(),
                        changed,
                        device.groups(),
                        device.typed())));
    return figures.stream().map(figure -> figure * slip.factor()).toList();
  }
}
