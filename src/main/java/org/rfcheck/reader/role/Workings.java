package org.rfcheck.reader.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.fact.OtherForm;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.quantity.FreeSpace;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Detail;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Numbers;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Figures;

/** Everything that a report might print of one transmitter, as a pack and the physics give it. */
public final class Workings {
  static final String MARGIN = "margin";
  static final String MAXIMUM_POWER = "maximum-power";

  private static final String DENSITY = "mW/cm2";

  /** Far enough for any table of limits to apply. */
  private static final Distance FAR = new Distance(100_000);

  private static final Set<String> NO_RESULT =
      Set.of(
          Checks.DECISION,
          Checks.RADIO,
          Checks.SIMULTANEOUS,
          Checks.POWER_DENSITY,
          Checks.E_FIELD,
          Checks.H_FIELD,
          "mobile-distance");

  private final CompiledPack pack;
  private final Device device;
  private final Transmitter source;
  private final boolean fields;
  private final Assessment own;
  private final List<Expected> all = new ArrayList<>();

  private Workings(CompiledPack pack, Device device, boolean fields) {
    this.pack = pack;
    this.device = device;
    this.source = device.transmitters().get(0);
    this.fields = fields;
    this.own = pack.assess(device);
  }

  /** For a device with one transmitter. Its fields take another run of the rules. */
  static List<Expected> of(CompiledPack pack, Device device, boolean fields) {
    Workings workings = new Workings(pack, device, fields);
    workings.measured();
    workings
        .own
        .find(workings.source.id(), Checks.EIRP)
        .map(Finding::value)
        .ifPresent(workings::radiated);
    for (Finding finding : workings.own.findings()) {
      if (finding.numbers() != null
          && finding.outcome() != Outcome.CAUTION
          && !NO_RESULT.contains(finding.check())) {
        workings.reported(finding, finding.numbers());
      }
    }
    double wavelength = 2 * Math.PI * FreeSpace.nearFieldCm(workings.source.band().lowMHz());
    workings.add(Checks.NEAR_FIELD, Field.VALUE, "cm", "λ / 2π", null, wavelength / (2 * Math.PI));
    workings.add("wavelength", Field.VALUE, "cm", "c / f", null, wavelength);
    return workings.all;
  }

  /** One of a finding's figures, for a device of any size. */
  public static Expected ofFinding(CompiledPack pack, Device device, Finding finding, Field field) {
    Numbers numbers = finding.numbers();
    String working =
        finding.terms().isEmpty() || field != Field.VALUE
            ? working(finding, field)
            : finding.terms().stream()
                .filter(term -> !term.passedOver())
                .limit(12)
                .map(term -> Figures.plain(term.contribution()) + " [" + term.subject() + "]")
                .collect(Collectors.joining(" + "));
    return new Expected(
            finding.check(),
            field,
            numbers == null ? "" : field == Field.RATIO ? "1" : numbers.unit(),
            values(finding, field, otherForms(pack, device, finding)),
            working,
            finding,
            null)
        .reworked(
            device,
            slipped ->
                pack.assess(slipped)
                    .find(finding.subject(), finding.check())
                    .map(field::of)
                    .orElse(List.of()));
  }

  /** The other right ways to print a finding's figures, such as a threshold in mW. */
  public static List<OtherForm> otherForms(CompiledPack pack, Device device, Finding finding) {
    if (finding.numbers() == null || finding.numbers().unrounded() == null) {
      return List.of();
    }
    return pack.derive(InputFacts.of(device), OtherForm.class).stream()
        .map(CompiledPack.Derived::fact)
        .filter(
            form ->
                form.route().check().equals(finding.check())
                    && form.route().source().id().equals(finding.subject()))
        .toList();
  }

  /** A finding's figures for one field, with its other forms in the same unit. */
  private static List<Double> values(Finding finding, Field field, List<OtherForm> forms) {
    List<Double> values = new ArrayList<>(field.of(finding));
    forms.stream()
        .filter(
            form ->
                form.field().equals(field.toString())
                    && finding.numbers() != null
                    && form.unit().equals(finding.numbers().unit()))
        .forEach(form -> values.add(1, form.value()));
    return values;
  }

  private static String working(Finding finding, Field field) {
    if (!(finding.detail() instanceof Detail.Compared compared) || finding.numbers() == null) {
      return finding.message();
    }
    return switch (field) {
      case VALUE -> compared.working();
      case LIMIT ->
          compared.formula()
              + " at "
              + Figures.plain(compared.frequencyMHz())
              + " MHz, "
              + finding.citation().clause();
      case RATIO -> finding.numbers().shown().value() + " / " + finding.numbers().shown().limit();
    };
  }

  private void reported(Finding finding, Numbers numbers) {
    List<OtherForm> forms = otherForms(pack, device, finding);
    for (Field field : Field.values()) {
      add(
          finding.check(),
          field,
          field == Field.RATIO ? "1" : numbers.unit(),
          working(finding, field),
          finding,
          values(finding, field, forms).toArray(Double[]::new));
    }
    forms.stream()
        .filter(form -> !form.unit().equals(numbers.unit()))
        .forEach(
            form ->
                add(
                    finding.check(),
                    form.field().equals("limit") ? Field.LIMIT : Field.VALUE,
                    form.unit(),
                    form.working(),
                    null,
                    form.value()));
    if (numbers.limit() != null) {
      margins(
          Objects.requireNonNullElse(numbers.unrounded(), numbers.value()),
          numbers.limit(),
          numbers.unit());
    }
  }

  private void margins(double value, double limit, String unit) {
    String against = Figures.plain(limit) + " against " + Figures.plain(value);
    if (value > 0) {
      double db = Decibels.fromRatio(limit / value);
      add(MARGIN, Field.VALUE, "dB", against + ", in dB", null, -db, db);
      add(MARGIN, Field.VALUE, "1", against, null, 1 - value / limit, limit / value);
      add(MARGIN, Field.VALUE, unit, against, null, limit - value);
    }
  }

  /**
   * A density can be worked out where the pack would not use it, and its limit is that of any
   * distance.
   */
  private void radiated(double eirpMw) {
    double cm = source.distance().cm();
    Finding density = own.find(source.id(), Checks.POWER_DENSITY).orElse(null);
    double predicted = FreeSpace.density(eirpMw, cm) * source.groundReflection();
    String working = Figures.plain(eirpMw) + " mW / (4π × (" + Figures.exact(cm) + " cm)²)";
    boolean held = density != null && density.numbers() != null;
    Assessment table =
        held ? own : pack.assess(device.withTransmitters(List.of(source.at(source.band(), FAR))));
    Finding far =
        table
            .find(source.id(), Checks.POWER_DENSITY)
            .filter(finding -> finding.limit() != null)
            .orElse(null);
    Numbers numbers = far == null ? null : far.numbers();
    double perUnit =
        numbers == null ? 1 : FiledFigure.parse("1 " + numbers.unit(), DENSITY).value();
    Double limit = numbers == null || numbers.limit() == null ? null : numbers.limit() * perUnit;
    if (density != null && density.numbers() != null) {
      reported(density, density.numbers());
    } else if (cm > 0) {
      add(Checks.POWER_DENSITY, Field.VALUE, DENSITY, working, density, predicted);
    }
    if (far != null && limit != null && cm > 0) {
      againstLimit(eirpMw, predicted, limit, far, held ? null : density);
    }
    add(Checks.POWER_DENSITY, Field.VALUE, DENSITY, working, null, predicted);
    bound(table);
    add(
        Checks.ERP,
        Field.VALUE,
        "mW",
        Figures.plain(eirpMw) + " mW less 2.15 dB",
        null,
        eirpMw * Decibels.toRatio(-Decibels.DIPOLE_DBI));
    if (fields) {
      fields(predicted, limit, eirpMw);
    }
  }

  /** What follows from a density and its limit. The finding is that of a closed route, or null. */
  private void againstLimit(
      double eirpMw, double predicted, double limit, Finding far, @Nullable Finding closed) {
    double ratio = predicted / limit;
    add(Checks.POWER_DENSITY, Field.LIMIT, DENSITY, working(far, Field.LIMIT), closed, limit);
    add(
        Checks.POWER_DENSITY,
        Field.RATIO,
        "1",
        Figures.plain(predicted) + " / " + Figures.plain(limit),
        closed,
        ratio);
    add(
        Checks.MINIMUM_DISTANCE,
        Field.VALUE,
        "cm",
        "√(" + Figures.plain(eirpMw) + " mW / (4π × " + Figures.plain(limit) + " mW/cm²))",
        null,
        source.distance().cm() * Math.sqrt(ratio));
    add(
        MAXIMUM_POWER,
        Field.LIMIT,
        "mW",
        "the power at which the limit is reached",
        null,
        source.peakConducted().orElse(source.peakEirp()).milliwatts() / ratio,
        eirpMw / ratio);
  }

  private void bound(Assessment table) {
    table
        .worstGroup()
        .filter(sum -> sum.limit() != null && sum.verdict() != Verdict.EXEMPT)
        .ifPresent(
            sum ->
                add(
                    Checks.SIMULTANEOUS,
                    Field.LIMIT,
                    "1",
                    "the bound of a sum of ratios",
                    null,
                    Objects.requireNonNull(sum.limit())));
  }

  /** A measurement has the same limit at any distance. Labs print a field's share squared too. */
  private void measured() {
    if (source.powerKnown() && source.measured().e() == null && source.measured().h() == null) {
      return;
    }
    Assessment far = pack.assess(device.withTransmitters(List.of(source.at(source.band(), FAR))));
    for (String check : List.of(Checks.H_FIELD, Checks.E_FIELD, Checks.POWER_DENSITY)) {
      boolean field = !check.equals(Checks.POWER_DENSITY);
      Finding finding =
          field || !source.powerKnown() ? far.find(source.id(), check).orElse(null) : null;
      Numbers numbers = finding == null ? null : finding.numbers();
      if (finding != null && numbers != null && numbers.limit() != null) {
        double share = numbers.value() / numbers.limit();
        String working = working(finding, Field.RATIO);
        add(check, Field.RATIO, "1", working, null, field ? share * share : share, share);
        reported(finding, numbers);
      }
    }
  }

  /** The pack states a field's limit only to a source that was measured. */
  private void fields(double density, @Nullable Double densityLimit, double eirpMw) {
    Transmitter probe =
        source.at(source.band(), FAR).adjusted(0, 0, 1).with(null, new Measured(null, 1e-3, 1e-5));
    Assessment measured = pack.assess(device.withTransmitters(List.of(probe)));
    String working =
        "√(30 × "
            + Figures.plain(eirpMw / 1000)
            + " W) / "
            + Figures.exact(source.distance().metres())
            + " m";
    for (boolean electric : List.of(true, false)) {
      String check = electric ? Checks.E_FIELD : Checks.H_FIELD;
      String unit = electric ? "V/m" : "A/m";
      DoubleUnaryOperator wave = electric ? FreeSpace::electricField : FreeSpace::magneticField;
      double value = wave.applyAsDouble(density);
      add(check, Field.VALUE, unit, working + (electric ? "" : " / 377 Ω"), null, value);
      Optional<Finding> tabled =
          measured.find(source.id(), check).filter(finding -> finding.limit() != null);
      List<Double> limits =
          Stream.concat(
                  Stream.ofNullable(densityLimit).map(wave::applyAsDouble),
                  tabled.map(Finding::limit).stream())
              .toList();
      if (!limits.isEmpty()) {
        double limit = limits.get(limits.size() - 1);
        add(
            check,
            Field.LIMIT,
            unit,
            tabled
                .map(finding -> working(finding, Field.LIMIT))
                .orElse("the plane wave of the density's limit"),
            null,
            limits.toArray(Double[]::new));
        add(
            check,
            Field.RATIO,
            "1",
            Figures.plain(value) + " / " + Figures.plain(limit),
            null,
            value * value / (limit * limit),
            value / limit);
        add(
            MARGIN,
            Field.VALUE,
            unit,
            Figures.plain(limit) + " less " + Figures.plain(value),
            null,
            limit - value);
      }
    }
  }

  /** What is given first stands, so the pack's own figure comes before the physics. */
  private void add(
      String check,
      Field field,
      String unit,
      String working,
      @Nullable Finding finding,
      Double... values) {
    Expected expected = new Expected(check, field, unit, List.of(values), working, finding, null);
    boolean known = !check.equals(MARGIN) && all.stream().anyMatch(expected::isLike);
    if (values.length > 0 && Double.isFinite(expected.value()) && !known) {
      all.add(
          expected.reworked(
              device,
              slipped ->
                  of(pack, slipped, fields).stream()
                      .filter(expected::isLike)
                      .findFirst()
                      .map(Expected::values)
                      .orElse(List.of())));
    }
  }
}
