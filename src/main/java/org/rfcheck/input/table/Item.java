package org.rfcheck.input.table;

/** A cell and the header that it stands under. */
record Item(Heading heading, Cell cell) {
  Key key() {
    return heading.key();
  }

  /** Whether it is a power that allows for production spread, and not only a measured one. */
  boolean isTunedUp() {
    return Synonyms.has(heading.words(), "power.tuneUp")
        || cell.stored().contains("±")
        || cell.stored().contains("+/-");
  }
}
