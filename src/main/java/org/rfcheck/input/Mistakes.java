package org.rfcheck.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Message;
import org.rfcheck.text.Problem;

/** Collects a device's mistakes, so that the user sees them all at once. */
final class Mistakes {
  private final String file;
  // A set, because every alias of an anchor repeats the anchor's mistakes.
  private final Set<Problem> problems = new LinkedHashSet<>();

  Mistakes(String file) {
    this.file = file;
  }

  void add(int line, String message) {
    add(line, Message.of(message), "");
  }

  void add(int line, Message message, String missingKey) {
    if (problems.size() >= InputLimits.MISTAKES) {
      problems.add(new Problem(file, line, "there are more mistakes; mend these and run again"));
      throw all();
    }
    problems.add(new Problem(file, line, message, missingKey));
  }

  boolean any() {
    return !problems.isEmpty();
  }

  BadInputException all() {
    return new BadInputException(
        problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList());
  }

  String file() {
    return file;
  }
}
