package org.rfcheck.input;

import static org.rfcheck.quantity.QuantityParser.PLAIN;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Dish;
import org.rfcheck.device.Emission;
import org.rfcheck.device.GivenProperty;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Aperture;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.Gain;
import org.rfcheck.quantity.Power;
import org.rfcheck.quantity.StatedPower;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Node;

/** Reads one item of {@code transmitters}. */
final class TransmitterReader {
  private static final List<String> POWER_KEYS = List.of("power", "eirp", "erp", "fieldStrength");
  private static final Map<String, Boolean> BOOLEANS =
      Map.of("true", true, "false", false, "yes", true, "no", false);

  private final Fields fields;
  private double toleranceDb;

  private TransmitterReader(Fields fields) {
    this.fields = fields;
  }

  static Chain read(
      Node.Mapping mapping,
      @Nullable Distance deviceDistance,
      List<GivenProperty> deviceProperties,
      Mistakes mistakes) {
    Fields fields = new Fields(mapping, Keys.TRANSMITTER, mistakes);
    TransmitterReader reader = new TransmitterReader(fields);
    reader.requireKeys();
    reader.refuseStrayKeys();
    return reader.chain(deviceDistance, deviceProperties, mistakes);
  }

  private Chain chain(
      @Nullable Distance deviceDistance, List<GivenProperty> deviceProperties, Mistakes mistakes) {
    String id = Objects.requireNonNullElse(fields.text("id"), "");
    String radio = Objects.requireNonNullElse(fields.text("radio"), fields.has("radio") ? "" : id);
    String mode = Objects.requireNonNullElse(fields.text("mode"), "");
    fields.label("antenna");
    fields.label("report");
    Band band = fields.quantity("frequency", PLAIN::band);
    Distance own = fields.quantity("distance", PLAIN::distance);
    Distance distance = own == null ? deviceDistance : own;
    Emission emission = emission();
    boolean unknownGain = fields.says("gain", "unknown");
    Gain gain = unknownGain ? null : fields.quantity("gain", PLAIN::gain);
    double tuneUp = number("tuneUp", PLAIN::tuneUpDb, toleranceDb);
    double cableLoss = number("cableLoss", PLAIN::lossDb, 0);
    double dutyCycle = number("dutyCycle", PLAIN::dutyCycle, 1);
    double reflection = number("groundReflection", PLAIN::factor, 1);
    Boolean correlated = fields.choice("correlated", BOOLEANS, "true or false");
    Measured measured = MeasuredReader.read(fields, distance, mistakes);
    Dish dish = dish(band, gain);
    List<GivenProperty> properties = properties(deviceProperties);
    if (band == null
        || distance == null
        || emission == null
        || (gain == null && !unknownGain && emission instanceof Emission.Conducted)) {
      return new Chain(fields, id, radio, mode, correlated, null);
    }
    Transmitter transmitter =
        new Transmitter(
            id,
            radio,
            mode,
            band,
            distance,
            emission,
            gain,
            tuneUp,
            cableLoss,
            dutyCycle,
            reflection,
            correlated,
            measured,
            fields.typed(),
            emission instanceof Emission.Unstated ? null : dish,
            properties);
    return new Chain(fields, id, radio, mode, correlated, transmitter);
  }

  private void requireKeys() {
    if (fields.lacks("id")) {
      fields.refuse("id", "the transmitter has no id; add a name such as 'id: wifi'");
    }
    if (fields.lacks("frequency")) {
      fields.refuse(
          "frequency", "the transmitter has no frequency; add one such as 'frequency: 2437 MHz'");
    }
    if (POWER_KEYS.stream().allMatch(fields::lacks)
        && MeasuredReader.KEYS.stream().allMatch(fields::lacks)) {
      fields.refuse(
          "power",
          "the transmitter has no power; add one of power, eirp, erp or fieldStrength, or a measurement");
    }
    if (fields.has("power") && fields.lacks("gain")) {
      fields.refuse(
          "power",
          "power is conducted and needs a gain; add one such as 'gain: 2 dBi' or 'gain: unknown', or give a radiated"
              + " figure as eirp or erp");
    }
    if (fields.has("fieldStrength") && fields.lacks("measuredAt")) {
      fields.refuse(
          "fieldStrength",
          "fieldStrength needs the distance of its measurement; add one such as 'measuredAt: 3 m'");
    }
  }

  private void refuseStrayKeys() {
    List<String> powers =
        fields.keys().stream().filter(POWER_KEYS::contains).filter(fields::has).toList();
    if (powers.size() > 1) {
      fields.refuse(
          powers.get(1), String.join(" and ", powers) + " each state the power; keep only one");
    }
    if (fields.has("measuredAt") && fields.lacks("fieldStrength")) {
      fields.refuse(
          "measuredAt",
          "measuredAt goes with fieldStrength only; remove it, or write distance if you mean the"
              + " distance to a person");
    }
    if (fields.has("efficiency") && fields.lacks("diameter")) {
      fields.refuse(
          "efficiency",
          "efficiency goes with a dish; add its size, such as 'diameter: 1.2 m', or remove it");
    }
    if (fields.has("cableLoss")
        && powers.isEmpty()
        && MeasuredReader.KEYS.stream().anyMatch(fields::has)) {
      fields.refuse(
          "cableLoss", "cableLoss goes with power only, and lowers no measurement; remove it");
    }
    if (fields.has("cableLoss") && !fields.has("power") && !powers.isEmpty()) {
      fields.refuse(
          "cableLoss",
          "cableLoss goes with power only, since " + powers.get(0) + " already has it; remove it");
    }
  }

  /** Reads every power key that is given, so that each one's mistakes are reported. */
  private @Nullable Emission emission() {
    Power conducted = power("power");
    Power eirp = power("eirp");
    Power erp = power("erp");
    Double field = fields.quantity("fieldStrength", PLAIN::electricField);
    Distance measuredAt = fields.quantity("measuredAt", PLAIN::measuringDistance);
    if (conducted != null) {
      return new Emission.Conducted(conducted);
    }
    if (eirp != null) {
      return new Emission.Eirp(eirp);
    }
    if (erp != null) {
      return new Emission.Erp(erp);
    }
    if (POWER_KEYS.stream().noneMatch(fields::has)) {
      return new Emission.Unstated();
    }
    return field == null || measuredAt == null
        ? null
        : new Emission.FieldStrength(field, measuredAt);
  }

  private @Nullable Dish dish(@Nullable Band band, @Nullable Gain gain) {
    Distance diameter = fields.quantity("diameter", PLAIN::measuringDistance);
    Double efficiency = fields.quantity("efficiency", PLAIN::dutyCycle);
    if (diameter == null || band == null) {
      return null;
    }
    if (fields.lacks("gain")
        || fields.says("gain", "unknown")
        || POWER_KEYS.stream().allMatch(fields::lacks)) {
      fields.refuse(
          "diameter",
          "a dish needs its power and its gain; add them, as in 'gain: 43.2 dBi', or remove diameter");
    }
    if (gain == null) {
      return null;
    }
    // The gain may be that of any frequency in the band.
    double most = Aperture.of(diameter.cm(), band.lowMHz(), gain.numeric()).efficiency();
    double least = Aperture.of(diameter.cm(), band.highMHz(), gain.numeric()).efficiency();
    if (least > 1 || most < Aperture.LEAST_EFFICIENCY) {
      fields.refuse(
          "diameter",
          "this diameter and gain imply an efficiency of "
              + Figures.plain(least > 1 ? least : most)
              + ", and a dish has "
              + Aperture.LEAST_EFFICIENCY
              + " to 1; check the diameter, the gain and the frequency");
    }
    return new Dish(diameter, efficiency);
  }

  private List<GivenProperty> properties(List<GivenProperty> ofDevice) {
    Map<String, GivenProperty> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Stream.concat(ofDevice.stream(), fields.properties().stream())
        .forEach(property -> byName.put(property.name(), property));
    return List.copyOf(byName.values());
  }

  private @Nullable Power power(String key) {
    StatedPower stated = fields.quantity(key, PLAIN::power);
    if (stated == null) {
      return null;
    }
    Double tolerance = stated.toleranceDb();
    if (tolerance != null) {
      toleranceDb = tolerance;
      if (fields.has("tuneUp")) {
        fields.refuse("tuneUp", "tuneUp is also given by the ± in " + key + "; keep only one");
      }
    }
    return stated.power();
  }

  private double number(String key, Function<String, Double> parser, double otherwise) {
    Double number = fields.quantity(key, parser);
    return number == null ? otherwise : number;
  }
}
