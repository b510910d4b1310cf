package org.rfcheck.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Numbers;
import org.rfcheck.text.Words;

/**
 * A filed figure beside the computed one.
 *
 * @param wrongSide whether it puts the device on the other side of the limit
 * @param cause for a figure that differs, the slips that reproduce it, or {@code unexplained}
 * @param rules the rules of those slips
 */
public record AuditedFigure(
    Filed filed, Status status, boolean wrongSide, @Nullable String cause, List<Citation> rules) {

  /** How a filed figure compares with the computed one. */
  public enum Status {
    AGREES,
    ROUNDING,
    DIFFERS,
    UNCHECKED;

    @Override
    public String toString() {
      return Words.of(this);
    }
  }

  /** The figures of one claim, not yet explained. */
  static List<AuditedFigure> judge(List<Filed> claim) {
    List<Filed> misleading = misleading(claim);
    return claim.stream()
        .map(
            filed ->
                new AuditedFigure(
                    filed,
                    misleading.contains(filed) ? Status.DIFFERS : status(filed),
                    misleading.contains(filed),
                    null,
                    List.of()))
        .toList();
  }

  private static Status status(Filed filed) {
    if (filed.computed().isEmpty() && !filed.doubt().isEmpty()) {
      return Status.UNCHECKED;
    }
    return filed.matches() ? Status.AGREES : filed.isNear() ? Status.ROUNDING : Status.DIFFERS;
  }

  /**
   * The figures that put a reader on the wrong side of the limit. A value is read against the limit
   * printed beside it.
   */
  private static List<Filed> misleading(List<Filed> all) {
    List<Filed> claim =
        all.stream()
            .filter(
                filed ->
                    filed.expected().finding() != null
                        && filed.computed().isPresent()
                        && !filed.figure().typed().startsWith("<"))
            .toList();
    Numbers numbers =
        claim.isEmpty()
            ? null
            : Objects.requireNonNull(claim.get(0).expected().finding()).numbers();
    if (numbers == null || numbers.limit() == null) {
      return List.of();
    }
    Optional<Filed> value =
        claim.stream().filter(filed -> filed.field() == Field.VALUE).findFirst();
    Optional<Filed> limit =
        claim.stream().filter(filed -> filed.field() == Field.LIMIT).findFirst();
    double rightValue = value.flatMap(Filed::computed).orElse(numbers.value());
    double rightLimit =
        limit.filter(Filed::isNear).flatMap(Filed::computed).orElse(numbers.limit());
    double filedValue = value.map(filed -> filed.figure().value()).orElse(rightValue);
    double filedLimit = limit.map(filed -> filed.figure().value()).orElse(rightLimit);
    boolean over = over(rightValue, rightLimit);
    List<Filed> wrong = new ArrayList<>();
    if (over(filedValue, filedLimit) != over) {
      value.filter(filed -> over(filedValue, rightLimit) != over).ifPresent(wrong::add);
      limit.filter(filed -> over(rightValue, filedLimit) != over).ifPresent(wrong::add);
      if (wrong.isEmpty()) {
        Stream.concat(value.stream(), limit.stream()).forEach(wrong::add);
      }
    }
    claim.stream()
        .filter(
            filed ->
                filed.field() == Field.RATIO
                    && over(filed.figure().value(), 1) != over(filed.computed().orElseThrow(), 1))
        .forEach(wrong::add);
    return wrong;
  }

  private static boolean over(double value, double limit) {
    return value > limit * (1 + 1e-12);
  }

  AuditedFigure withCause(String text, List<Citation> by) {
    return new AuditedFigure(filed, status, wrongSide, text, by);
  }

  AuditedFigure unchecked() {
    return new AuditedFigure(filed, Status.UNCHECKED, false, null, List.of());
  }

  /**
   * Whether the filed figure makes the device look safer than it is. A figure for a route that does
   * not apply always does.
   */
  public boolean understates() {
    return status != Status.AGREES
        && status != Status.UNCHECKED
        && filed
            .computed()
            .map(computed -> (filed.figure().value() < computed) == filed.higherIsWorse())
            .orElse(true);
  }

  /** Its fields, as the record names them. */
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("subject", filed.subject());
    fields.put("check", filed.check());
    fields.put("field", filed.field().toString());
    fields.put("claimed", filed.figure().typed());
    fields.put("computed", filed.computed().orElse(null));
    fields.put("unit", filed.computed().isEmpty() ? null : unit());
    fields.put("status", status.toString());
    fields.put("cause", cause);
    fields.put("understates", understates());
    fields.put("sources", rules.stream().map(Citation::source).toList());
    if (status == Status.UNCHECKED) {
      fields.put("reason", filed.doubt());
    }
    if (filed.cell() != null) {
      fields.put("working", filed.expected().working());
      fields.put("place", filed.cell().place().fields());
    }
    return fields;
  }

  /** The unit of the computed figure. */
  public String unit() {
    return filed.expected().unit().isEmpty() ? "1" : filed.expected().unit();
  }
}
