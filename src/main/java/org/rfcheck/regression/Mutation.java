package org.rfcheck.regression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.Packs;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Distance;
import org.rfcheck.result.Assessment;
import org.rfcheck.text.Figures;

/** Finds out whether the fixtures would notice a wrong figure. */
public final class Mutation {
  /**
   * A moved edge is probed in even steps up to a tenth above its old value, and then this many
   * times at halving offsets, down to a few parts in a million.
   */
  private static final int HALVINGS = 14;

  private static final int EVEN_STEPS = 8;

  private final Packs packs;
  private final List<FixtureResult> baseline;
  private final Map<String, Set<String>> filesOfPack = new HashMap<>();

  /** What came of one mutant. */
  public enum Fate {
    /** A fixture fails, or the rules no longer load or run. */
    CAUGHT,
    /**
     * A table's edge moved, but no figure changes in the range that it moved over, since another
     * row there is at least as strict.
     */
    HARMLESS,
    MISSED
  }

  /**
   * One mutant's result.
   *
   * @param hint for a missed mutant, why it was missed or where a fixture could catch it
   */
  public record Trial(Mutant mutant, Fate fate, String hint) {}

  /** Starts from a run in which every fixture passed. */
  public Mutation(Packs packs, List<FixtureResult> baseline) {
    this.packs = packs;
    this.baseline = baseline;
  }

  /** A mutant for each figure in these packs' own folders. */
  public List<Mutant> mutants(List<String> ids) {
    return ids.stream()
        .flatMap(id -> packs.folder().pack(id).ownFiles().stream())
        .flatMap(file -> Mutant.of(file).stream())
        .toList();
  }

  public Trial test(Mutant mutant) {
    Packs changed = packs.trial(mutant.applyTo(packs.folder()));
    Map<Boolean, List<Fixture>> byFiring =
        baseline.stream()
            .filter(
                result ->
                    result.fixture().packs().stream()
                        .anyMatch(pack -> filesOf(pack).contains(mutant.file().path())))
            .collect(
                Collectors.partitioningBy(
                    result -> result.fired().contains(mutant.rule().source()),
                    Collectors.mapping(FixtureResult::fixture, Collectors.toList())));
    List<Fixture> firing = byFiring.getOrDefault(true, List.of());
    try {
      for (List<Fixture> fixtures : List.of(firing, byFiring.getOrDefault(false, List.of()))) {
        if (fixtures.stream().anyMatch(fixture -> !FixtureResult.run(fixture, changed).passed())) {
          return new Trial(mutant, Fate.CAUGHT, "");
        }
      }
    } catch (BrokenRulesException e) {
      return new Trial(mutant, Fate.CAUGHT, "");
    }
    if (firing.isEmpty() || mutant.edge() == Mutant.Edge.NONE) {
      return new Trial(
          mutant,
          Fate.MISSED,
          firing.isEmpty()
              ? "no fixture fires this rule"
              : "no fixture that fires this rule depends on the figure");
    }
    return probeEdge(mutant, firing, changed);
  }

  /**
   * Looks for a changed result by moving each fixture that fires the rule through the frequencies
   * or distances between the old edge and the new.
   */
  private Trial probeEdge(Mutant mutant, List<Fixture> firing, Packs changed) {
    double[] steps =
        DoubleStream.concat(
                IntStream.rangeClosed(0, EVEN_STEPS)
                    .mapToDouble(step -> 1 - (double) step / EVEN_STEPS),
                DoubleStream.iterate(1.0 / EVEN_STEPS, step -> step / 2).limit(HALVINGS))
            .toArray();
    for (double step : steps) {
      double place = mutant.value() * (1 + step / 10);
      for (Fixture fixture : firing) {
        Device moved = movedTo(fixture.entry().device(), mutant.edge(), place);
        if (!sameFigures(
            packs.get(fixture.pack()).assess(moved), changed.get(fixture.pack()).assess(moved))) {
          return new Trial(
              mutant,
              Fate.MISSED,
              "it would show at "
                  + Figures.exact(place)
                  + (mutant.edge() == Mutant.Edge.MHZ ? " MHz" : " mm")
                  + ", in a fixture like "
                  + fixture.name());
        }
      }
    }
    return new Trial(mutant, Fate.HARMLESS, "");
  }

  private static Device movedTo(Device device, Mutant.Edge edge, double place) {
    UnaryOperator<Transmitter> move =
        edge == Mutant.Edge.MHZ
            ? each -> each.at(new Band(place, place), each.distance())
            : each -> each.at(each.band(), new Distance(place));
    return device.withTransmitters(device.transmitters().stream().map(move).toList());
  }

  private static boolean sameFigures(Assessment one, Assessment other) {
    Function<Assessment, List<String>> figures =
        assessment ->
            assessment.findings().stream()
                .map(
                    f ->
                        f.subject()
                            + f.check()
                            + f.outcome()
                            + printedOrNone(f.value())
                            + printedOrNone(f.limit()))
                .toList();
    return figures.apply(one).equals(figures.apply(other));
  }

  private static String printedOrNone(@Nullable Double number) {
    return number == null ? " none" : " " + Figures.exact(number);
  }

  private Set<String> filesOf(String pack) {
    return filesOfPack.computeIfAbsent(
        pack,
        id ->
            packs.get(id).pack().files().stream()
                .map(file -> file.source().path())
                .collect(Collectors.toSet()));
  }
}
