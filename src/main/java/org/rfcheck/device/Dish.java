package org.rfcheck.device;

import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Distance;

/**
 * An aperture antenna. The transmitter's distance is then along its axis.
 *
 * @param efficiency null if it is to follow from the gain
 */
public record Dish(Distance diameter, @Nullable Double efficiency) {}
