package org.rfcheck.reader.role;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Numbers;
import org.rfcheck.text.Words;

/** Which of a finding's figures was filed. */
public enum Field {
  VALUE,
  LIMIT,
  RATIO;

  /** The figures that a filed one may be: a value that the law rounds has two. */
  public List<Double> of(Finding finding) {
    Numbers numbers = finding.numbers();
    if (numbers == null) {
      return List.of();
    }
    Double unrounded = numbers.unrounded();
    Double limit = numbers.limit();
    Stream<@Nullable Double> figures =
        switch (this) {
          case VALUE -> Stream.of(numbers.value(), unrounded);
          case LIMIT -> Stream.of(limit);
          case RATIO ->
              Stream.of(
                  numbers.ratio(), unrounded == null || limit == null ? null : unrounded / limit);
        };
    return figures.filter(Objects::nonNull).toList();
  }

  @Override
  public String toString() {
    return Words.of(this);
  }
}
