package org.rfcheck.reader.role;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.result.Finding;

/**
 * What a printed figure should be.
 *
 * @param values each is right; a value that the law rounds comes first, and the unrounded one last.
 *     None if the figure cannot be worked out
 * @param finding the one that holds these figures, if there is one
 * @param rework how to work them out again after a slip
 */
public record Expected(
    String check,
    Field field,
    String unit,
    List<Double> values,
    String working,
    @Nullable Finding finding,
    @Nullable Rework rework) {

  /** The device that the figures are of, and how they follow from it. */
  public record Rework(Device device, Function<Device, List<Double>> values) {}

  /** A figure that follows from other printed ones by arithmetic alone. */
  public static Expected of(String check, String unit, List<Double> values, String working) {
    return new Expected(check, Field.VALUE, unit, values, working, null, null);
  }

  public Expected reworked(Device device, Function<Device, List<Double>> again) {
    return new Expected(check, field, unit, values, working, finding, new Rework(device, again));
  }

  public Expected giving(List<Double> others) {
    return new Expected(check, field, unit, others, working, finding, rework);
  }

  /** Whether the two are the same quantity, in the same unit. */
  public boolean isLike(Expected other) {
    return check.equals(other.check) && field == other.field && unit.equals(other.unit);
  }

  /** The unrounded value. */
  public double value() {
    return values.get(values.size() - 1);
  }
}
