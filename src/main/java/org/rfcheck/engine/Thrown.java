package org.rfcheck.engine;

/** Words for what a rule threw. */
final class Thrown {
  private Thrown() {}

  static String describe(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof NullPointerException) {
      return "it uses a value that is not there";
    }
    if (cause instanceof StackOverflowError) {
      return "it calls itself without end";
    }
    if (cause instanceof OutOfMemoryError) {
      return "it used up the memory";
    }
    if (cause instanceof ClassCastException) {
      return "it hands on a fact of the wrong kind";
    }
    if (cause instanceof ArithmeticException) {
      return "it divides by zero, or works with a number that is too large";
    }
    return cause.getMessage() == null
        ? "it threw " + cause.getClass().getSimpleName()
        : cause.getMessage().lines().findFirst().orElse("");
  }
}
