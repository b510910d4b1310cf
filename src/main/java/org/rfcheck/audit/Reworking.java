package org.rfcheck.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.rfcheck.device.Device;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Claim;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.fact.Part;
import org.rfcheck.fact.Slip;
import org.rfcheck.fact.Source;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;

/** Works one filed figure out again, as it would have come out after some slips. */
final class Reworking {
  /** A lab's π = 3.14 and rounded inputs move the last digits of a long figure by up to this. */
  private static final double SLACK = 0.001;

  private final CompiledPack pack;
  private final Filed filed;
  private final Device device;
  private final Map<List<Object>, List<Double>> worked = new HashMap<>();

  Reworking(CompiledPack pack, Device whole, Filed filed) {
    this.pack = pack;
    this.filed = filed;
    this.device =
        filed.finding().check().equals(Checks.MAXIMUM_GAIN) ? whole : only(whole, filed.finding());
  }

  /** The device without the transmitters that have no bearing on a finding. */
  private static Device only(Device whole, Finding finding) {
    boolean sum =
        finding.verdict() != null
            || whole.transmitters().stream().noneMatch(each -> each.id().equals(finding.subject()));
    Set<String> radios = Set.copyOf(List.of(finding.subject().split(" \\+ ", -1)));
    List<Transmitter> kept =
        whole.transmitters().stream()
            .filter(
                each -> sum ? radios.contains(each.radio()) : each.id().equals(finding.subject()))
            .toList();
    List<String> group =
        sum ? List.of(finding.subject().split(" \\+ ", -1)) : List.of(kept.get(0).radio());
    return new Device(
        whole.exposure(),
        whole.bodyPart(),
        whole.antennaSpacing(),
        kept,
        List.of(group),
        whole.typed());
  }

  /** The facts that the audit's rules start from. */
  Claim claim() {
    List<Source> sources =
        InputFacts.of(device).stream()
            .filter(Source.class::isInstance)
            .map(Source.class::cast)
            .toList();
    Finding finding = filed.finding();
    double value = Objects.requireNonNull(finding.value());
    Map<String, Double> parts = new LinkedHashMap<>();
    if (finding.detail() instanceof Detail.Decided decided && value > 0) {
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
        finding.subject(),
        finding.check(),
        filed.field().toString(),
        filed.figure().value(),
        filed.computed().orElseThrow(),
        value,
        sources, listed, List.of());
  }

  int sources() {
    return device.transmitters().size();
  }

  /** Whether it moves the figure at all, as far as the printed digits could show. */
  boolean moves(Lead lead) {
    double width =
        Math.min(
            filed.figure().most() - filed.figure().least(),
            Math.abs(filed.computed().orElseThrow()) * Audited.ROUNDING);
    List<Double> right = filed.field().of(filed.finding());
    List<Double> slipped = figures(lead);
    return !slipped.isEmpty()
        && Math.abs(slipped.get(slipped.size() - 1) - right.get(right.size() - 1)) > width / 10;
  }

  boolean reproduces(Lead lead) {
    return figures(lead).stream().anyMatch(filed.figure()::matches);
  }

  boolean nearlyReproduces(Lead lead) {
    return figures(lead).stream().anyMatch(figure -> filed.figure().errorAgainst(figure) <= SLACK);
  }

  private List<Double> figures(Lead lead) {
    Slip slip = lead.combined();
    List<Transmitter> changed;
    try {
      changed =
          device.transmitters().stream()
              .map(
                  each ->
                      slip.changes().getOrDefault(each.id(), UnaryOperator.identity()).apply(each))
              .toList();
      changed.forEach(Transmitter::peakEirp);
    } catch (IllegalArgumentException beyondAnyPower) {
      return List.of();
    }
    Exposure exposure = Objects.requireNonNullElse(slip.exposure(), device.exposure());
    List<Double> figures =
        worked.computeIfAbsent(
            List.of(changed, exposure),
            key ->
                pack.assess(
                        new Device(
                            exposure,
                            device.bodyPart(),
                            device.antennaSpacing(),
                            changed,
                            device.groups(),
                            device.typed()))
                    .find(filed.finding().subject(), filed.finding().check())
                    .map(filed.field()::of)
                    .orElse(List.of()));
    return figures.stream().map(figure -> figure * slip.factor()).toList();
  }
}
