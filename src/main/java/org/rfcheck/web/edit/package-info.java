/** Changes the text of a device file or a rule file in only the places that were edited. */
@NullMarked
package org.rfcheck.web.edit;

import org.jspecify.annotations.NullMarked;
