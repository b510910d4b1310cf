package org.rfcheck.device;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was measured at the transmitter's distance, before tune-up.
 *
 * @param sar in W/kg
 * @param e in V/m
 * @param h in A/m
 * @param density in mW/cm²
 * @param positions where fields were measured; {@code e} and {@code h} are at least the largest
 *     values at these positions
 */
public record Measured(
    @Nullable Double sar,
    @Nullable Double e,
    @Nullable Double h,
    @Nullable Double density,
    List<Position> positions) {
  public static final Measured NOTHING = new Measured(null, null, null);

  public Measured {
    positions = List.copyOf(positions);
    e = largest(e, positions.stream().map(Position::e));
    h = largest(h, positions.stream().map(Position::h));
  }

  public Measured(@Nullable Double sar, @Nullable Double e, @Nullable Double h) {
    this(sar, e, h, null, List.of());
  }

  private static @Nullable Double largest(@Nullable Double one, Stream<@Nullable Double> others) {
    return Stream.concat(Stream.ofNullable(one), others.filter(Objects::nonNull))
        .max(Double::compare)
        .orElse(null);
  }
}
