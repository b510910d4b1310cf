package org.rfcheck.cli;

import org.rfcheck.text.Words;

/** The output formats of the commands that write only text or JSON. */
enum TextOrJson {
  TEXT,
  JSON;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
