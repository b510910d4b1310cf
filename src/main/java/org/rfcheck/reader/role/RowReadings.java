package org.rfcheck.reader.role;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.role.Ways.Way;
import org.rfcheck.reader.row.Inputs;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Figures;

/**
 * The ways in which a lab may have worked from one row's inputs. A printed result is right if it
 * follows from any fair one, whichever input counts for the verdict.
 */
public final class RowReadings {

  private final Inputs inputs;
  private final Entry entry;
  private final boolean inText;
  private final Law law;
  private final Links links;
  private final Quantities quantities;
  private final Remarks remarks;
  private final Map<Key, String> fixed = new EnumMap<>(Key.class);
  private @Nullable List<Way> ways;
  private String recovered = "";

  RowReadings(
      Inputs inputs,
      boolean inText,
      Links links,
      Law law,
      Quantities quantities,
      Map<Key, String> device,
      Remarks remarks) {
    this.inputs = inputs;
    this.entry = inputs.entry();
    this.inText = inText;
    this.links = links;
    this.law = law;
    this.quantities = quantities;
    this.remarks = remarks;
    fixed.putAll(device);
  }

  public Inputs inputs() {
    return inputs;
  }

  /** What was remarked on the row, which matters only if it counts. */
  public Remarks remarks() {
    return remarks;
  }

  /** Whether it was gathered from sentences and labelled lines. */
  public boolean inText() {
    return inText;
  }

  public String id() {
    return fixed.getOrDefault(Key.ID, "");
  }

  public void name(String id) {
    fixed.put(Key.ID, id);
    ways = null;
  }

  /** The distance that its results reproduce, where none is given; or empty. */
  public String recovered() {
    return recovered;
  }

  void recover(String distance) {
    recovered = distance;
    ways = null;
  }

  /** The inputs that the lab most likely worked from. */
  public Map<Key, String> likeliest() {
    return ways().get(0).values();
  }

  /** Everything that follows from its fair ways, and needs no missing input. */
  public List<Expected> fair(boolean fields, int most) {
    return ways().stream()
        .filter(way -> way.unfair().isEmpty())
        .limit(most)
        .flatMap(
            way ->
                law.expected(way.values(), fields).stream()
                    .filter(expected -> needs(way, expected, fields).isEmpty()))
        .toList();
  }

  List<Expected> expected(Way way, boolean fields) {
    return law.expected(way.values(), fields);
  }

  /** The missing input that a figure depends on, if any. */
  Optional<Key> needs(Way way, Expected expected, boolean fields) {
    return inputs.missing().stream()
        .filter(key -> key != Key.DISTANCE || recovered.isEmpty())
        .filter(
            key -> {
              String other =
                  Ways.TRIALS.getOrDefault(key, Map.of()).get(way.values().getOrDefault(key, ""));
              return other != null
                  && expected(way.with(key, other, ""), fields).stream()
                      .noneMatch(
                          again ->
                              again.isLike(expected)
                                  && Math.abs(again.value() - expected.value())
                                      <= 1e-9 * Math.abs(again.value()));
            })
        .findFirst();
  }

  /** By what share a power that is printed with next to no digits may be off. */
  double slack() {
    return Stream.of(Key.POWER, Key.EIRP, Key.ERP)
        .map(likeliest()::get)
        .filter(text -> text != null && text.matches("0\\.0\\d* ?[mu]?W"))
        .mapToDouble(
            text -> {
              FiledFigure figure = FiledFigure.parse(text, "mW");
              return figure.most() / figure.value() - 1;
            })
        .max()
        .orElse(0);
  }

  List<Way> ways() {
    List<Way> known =
        ways == null ? new Ways(inputs, links, quantities, remarks, fixed, recovered).all() : ways;
    ways = known;
    return known;
  }

  /**
   * Whether a density is what the power predicts, or that with a usual slip that lowers it: of the
   * unit, or of the gain left out.
   */
  boolean predicts(Item item) {
    double gain =
        ways().stream()
            .flatMap(way -> Stream.ofNullable(way.values().get(Key.GAIN)))
            .filter(text -> !text.equals("unknown"))
            .mapToDouble(text -> QuantityParser.PLAIN.gain(text).numeric())
            .max()
            .orElse(1);
    for (Way way : ways()) {
      for (Expected each : expected(way, false)) {
        FiledFigure figure =
            each.check().equals(Checks.POWER_DENSITY) && each.field() == Field.VALUE
                ? quantities.figure(item, each.unit()).orElse(null)
                : null;
        if (figure != null
            && ((Filed.of("", each, figure, item.cell()).isNear()
                    && (figure.digits() > 1 || figure.value() < each.value()))
                || DoubleStream.of(1, 10, 100, 1000, Math.max(1, gain))
                    .anyMatch(
                        slip ->
                            figure.errorAgainst(each.value() / slip) <= Filed.ROUNDING
                                || (figure.digits() > 1 && figure.matches(each.value() / slip))))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The figures that follow from other columns by arithmetic alone. */
  List<Filed> linked() {
    List<Filed> figures = new ArrayList<>();
    for (Item item : entry.items()) {
      links
          .of(item.column())
          .flatMap(link -> links.filed(link, entry))
          .ifPresent(filed -> figures.add(withRework(filed, item).about(id())));
    }
    return figures;
  }

  /** A slip in the row's inputs moves such a figure as it moves the EIRP, the power or the gain. */
  private Filed withRework(Filed filed, Item item) {
    if (filed.isNear() || item.key() == Key.FIELD_STRENGTH || !entry.hasPower()) {
      return filed;
    }
    Map<Key, String> values = new EnumMap<>(likeliest());
    boolean gain = item.key() == Key.GAIN;
    boolean radiated = filed.check().equals(Checks.EIRP) || filed.check().equals(Checks.ERP);
    Expected expected = filed.expected();
    if (!radiated) {
      values
          .keySet()
          .removeIf(
              key ->
                  key.kind() == Key.Kind.EMISSION
                      || key == Key.MEASURED_AT
                      || key == Key.TUNE_UP
                      || key == Key.DUTY_CYCLE);
      values.put(Key.POWER, gain ? "1 mW" : Figures.exact(expected.value()) + " mW");
      values.put(
          Key.GAIN,
          gain && expected.unit().equals("1")
              ? Figures.exact(expected.value()) + " numeric"
              : values.getOrDefault(Key.GAIN, "0 dBi"));
    }
    ToDoubleFunction<Device> size =
        device -> {
          Transmitter source = device.transmitters().get(0);
          return radiated
              ? source.peakEirp().milliwatts() * source.dutyCycle()
              : gain
                  ? Objects.requireNonNull(source.gain()).numeric()
                  : source.peakConducted().orElseThrow().milliwatts();
        };
    Device device = law.device(values);
    Expected again =
        expected.reworked(
            device,
            slipped ->
                List.of(
                    expected.value() * size.applyAsDouble(slipped) / size.applyAsDouble(device)));
    return new Filed(
        "",
        expected.unit().equals("dBi") ? expected : again,
        filed.figure(),
        filed.cell(),
        true,
        filed.doubt(),
        "",
        filed.slack());
  }
}
