package org.rfcheck.input;

import static org.rfcheck.quantity.QuantityParser.PLAIN;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Emission;
import org.rfcheck.device.Measured;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.Gain;
import org.rfcheck.quantity.Power;
import org.rfcheck.quantity.StatedPower;
import org.rfcheck.text.Node;

/** Reads one item of {@code transmitters}. */
final class TransmitterReader {
  private static final List<String> POWER_KEYS = List.of("power", "eirp", "erp", "fieldStrength");
  private static final Map<String, Boolean> TRUTH =
      Map.of("true", true, "false", false, "yes", true, "no", false);

  private final Fields fields;
  private double toleranceDb;

  private TransmitterReader(Fields fields) {
    this.fields = fields;
  }

  static Chain read(Node.Mapping mapping, @Nullable Distance deviceDistance, Mistakes mistakes) {
    Fields fields = new Fields(mapping, Keys.TRANSMITTER, mistakes);
    TransmitterReader reader = new TransmitterReader(fields);
    reader.requireKeys();
    reader.refuseStrayKeys();
    return reader.chain(deviceDistance);
  }

  private Chain chain(@Nullable Distance deviceDistance) {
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
    Boolean correlated = fields.choice("correlated", TRUTH, "true or false");
    Measured measured =
        new Measured(
            fields.quantity("measuredSar", PLAIN::sar),
            fields.quantity("measuredE", PLAIN::electricField),
            fields.quantity("measuredH", PLAIN::magneticField));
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
            fields.typed());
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
    if (POWER_KEYS.stream().allMatch(fields::lacks)) {
      fields.refuse(
          "power", "the transmitter has no power; add one of power, eirp, erp or fieldStrength");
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
    if (fields.has("cableLoss") && !fields.has("power") && !powers.isEmpty()) {
      fields.refuse(
          "cableLoss",
          "cableLoss goes with power only, since " + powers.get(0) + " already has it; remove it");
    }
  }

  /** Reads every way that is given, so that each one's mistakes are reported. */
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
    return field == null || measuredAt == null
        ? null
        : new Emission.FieldStrength(field, measuredAt);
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
