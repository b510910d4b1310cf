/** What the workbench asks of the rules, done in a process of its own that can be stopped. */
@NullMarked
package org.rfcheck.web.work;

import org.jspecify.annotations.NullMarked;
