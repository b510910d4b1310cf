/** Power, frequency, distance, gain and field strength: parsing, units and conversion. */
@NullMarked
package org.rfcheck.quantity;

import org.jspecify.annotations.NullMarked;
