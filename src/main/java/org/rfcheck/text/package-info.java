/**
 * Reads and writes text: decodes files, parses YAML and JSON, suggests spellings and prints
 * figures.
 */
@NullMarked
package org.rfcheck.text;

import org.jspecify.annotations.NullMarked;
