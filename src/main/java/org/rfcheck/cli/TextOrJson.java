package org.rfcheck.cli;

import org.rfcheck.text.Words;

/** The forms that a result takes in the commands that have only these two. */
enum TextOrJson {
  TEXT,
  JSON;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
