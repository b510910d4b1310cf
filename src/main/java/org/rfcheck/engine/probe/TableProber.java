package org.rfcheck.engine.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Exposure;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Figure;
import org.rfcheck.fact.Route;
import org.rfcheck.fact.Row;
import org.rfcheck.fact.Source;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Distance;

/** Reads a pack's tables of limits and thresholds by running its rules on made-up sources. */
public final class TableProber {
  private static final Answers<Probe, List<TableRow>> ROWS = new Answers<>();

  private static final double LOWEST_MHZ = 1e-3;
  private static final double HIGHEST_MHZ = 1e6;
  private static final List<Double> DECADES =
      List.of(LOWEST_MHZ, 0.01, 0.1, 1.0, 10.0, 100.0, 1e3, 1e4, 1e5, HIGHEST_MHZ);

  /**
   * Bounds the probing. A rule can compute an edge from the source's own frequency, and so give new
   * edges for ever.
   */
  private static final int MOST_ROUNDS = 5;

  /** Frequencies that a column of a table leaves out, with the rows on either side. */
  public record Hole(String check, double fromMHz, double toMHz, TableRow below, TableRow above) {}

  private record CheckAtFrequency(String check, double mhz) {}

  private final CompiledPack pack;
  private final Probe probe;
  private final Map<List<Object>, TableRow> rows = new LinkedHashMap<>();
  private final TreeSet<Double> edges = new TreeSet<>(DECADES);
  private final TreeSet<Double> probed = new TreeSet<>();
  private final Map<CheckAtFrequency, TableRow> covered = new HashMap<>();
  private final Map<CheckAtFrequency, Boolean> routeOpen = new HashMap<>();

  /** Wide bands find most rows at once, however narrow the rows are. */
  private TableProber(CompiledPack pack, Probe probe) {
    this.pack = pack;
    this.probe = probe;
    List<Band> bands = new ArrayList<>(List.of(new Band(LOWEST_MHZ, HIGHEST_MHZ)));
    for (int i = 1; i < DECADES.size(); i++) {
      bands.add(new Band(DECADES.get(i - 1), DECADES.get(i)));
    }
    run(bands);
  }

  /**
   * The rows that hold far from the body, in frequency order. Rows of several tables come mixed:
   * {@link TableRow#cell} tells them apart. A formula that uses the distance gets the probe's far
   * distance, so to plot that formula, use the overload that takes a distance.
   */
  public static List<TableRow> rows(CompiledPack pack, Exposure exposure) {
    return rows(pack, exposure, BodyPart.HEAD_BODY, Probe.FAR);
  }

  /** The rows that hold for one part of the body at one distance. */
  public static List<TableRow> rows(
      CompiledPack pack, Exposure exposure, BodyPart bodyPart, Distance distance) {
    return rows(pack, new Probe(exposure, bodyPart, distance, false));
  }

  static List<TableRow> rows(CompiledPack pack, Probe probe) {
    return ROWS.to(pack, probe, () -> probedRows(pack, probe));
  }

  private static List<TableRow> probedRows(CompiledPack pack, Probe probe) {
    TableProber tables = new TableProber(pack, probe);
    tables.probeUntilNoEdgeIsNew();
    return tables.rows.values().stream()
        .sorted(
            Comparator.comparingDouble(TableRow::fromMHz)
                .thenComparingDouble(TableRow::toMHz)
                .thenComparingDouble(TableRow::marginDb)
                .thenComparing(row -> row.citation().rule()))
        .toList();
  }

  public static List<Hole> holes(CompiledPack pack, Probe probe) {
    TableProber tables = new TableProber(pack, probe);
    tables.probeUntilNoEdgeIsNew();
    return tables.covered.keySet().stream()
        .map(CheckAtFrequency::check)
        .distinct()
        .sorted()
        .flatMap(check -> tables.holesIn(check).stream())
        .toList();
  }

  private void probeUntilNoEdgeIsNew() {
    int rounds = 0;
    while (rounds < MOST_ROUNDS && probeAtAndBetweenEdges()) {
      rounds++;
    }
  }

  /** Says whether any frequency was left to probe. */
  private boolean probeAtAndBetweenEdges() {
    List<Band> bands = new ArrayList<>();
    double before = LOWEST_MHZ;
    for (double edge : edges) {
      for (double mhz : new double[] {(before + edge) / 2, edge}) {
        if (probed.add(mhz)) {
          bands.add(new Band(mhz, mhz));
        }
      }
      before = edge;
    }
    if (!bands.isEmpty()) {
      run(bands);
    }
    return !bands.isEmpty();
  }

  private void run(List<Band> bands) {
    for (CompiledPack.Derived<Fact> derived : probe.run(pack, bands)) {
      if (derived.fact() instanceof Row row && row.exposure() == probe.exposure()) {
        add(row, TableRow.of(row, derived.citation()));
      } else if (derived.fact() instanceof Route route && isPoint(route.source())) {
        routeOpen.merge(
            new CheckAtFrequency(route.check(), route.source().lowMHz()),
            route.open(),
            Boolean::logicalOr);
      } else if (derived.fact() instanceof Figure figure && figure.unit().endsWith("Hz")) {
        addEdge(figure.inMHz());
      }
    }
  }

  private void add(Row row, TableRow found) {
    rows.putIfAbsent(found.identity(), found);
    addEdge(found.fromMHz());
    addEdge(found.toMHz());
    if (isPoint(row.source())) {
      row.checks()
          .forEach(
              check ->
                  covered.putIfAbsent(new CheckAtFrequency(check, row.source().lowMHz()), found));
    }
  }

  private void addEdge(double mhz) {
    if (mhz >= LOWEST_MHZ && mhz <= HIGHEST_MHZ) {
      edges.add(mhz);
    }
  }

  /**
   * A frequency at which a rule has closed the route is not a hole, since no row is meant to be
   * there.
   */
  private List<Hole> holesIn(String check) {
    List<Hole> holes = new ArrayList<>();
    TreeSet<Double> missing = new TreeSet<>();
    TableRow below = null;
    for (double mhz : probed) {
      CheckAtFrequency point = new CheckAtFrequency(check, mhz);
      TableRow row = covered.get(point);
      if (row != null) {
        if (below != null && !missing.isEmpty()) {
          holes.add(
              new Hole(
                  check,
                  edges.headSet(missing.first(), true).last(),
                  edges.tailSet(missing.last(), true).first(),
                  below,
                  row));
        }
        missing.clear();
        below = row;
      } else if (routeOpen.getOrDefault(point, true)) {
        missing.add(mhz);
      }
    }
    return holes;
  }

  private static boolean isPoint(Source source) {
    return source.lowMHz() == source.highMHz();
  }
}
