/** Fixtures: devices with the results that they should give. */
@NullMarked
package org.rfcheck.regression;

import org.jspecify.annotations.NullMarked;
