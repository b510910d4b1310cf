package org.rfcheck.text;

import java.util.List;
import java.util.stream.Collectors;

/** A user's file cannot be used. Holds every mistake that was found in it. */
public final class BadInputException extends RuntimeException {
  private final List<Problem> problems;

  public BadInputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public BadInputException(String file, int line, String message) {
    this(List.of(new Problem(file, line, message)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
