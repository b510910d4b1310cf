package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import org.rfcheck.device.Exposure;

/**
 * Asks for a {@link Sum}. One rule of {@code common} gathers the terms, once they are all there.
 */
public final class SumToAdd implements Fact {
  private final String name;
  private final Group group;
  private final Figure most;
  private final Sum.Method method;
  private final String takes;
  private final List<Exposure> classes;

  private SumToAdd(
      String name,
      Group group,
      Figure most,
      Sum.Method method,
      String takes,
      List<Exposure> classes) {
    this.name = name;
    this.group = group;
    this.most = most;
    this.method = method;
    this.takes = takes;
    this.classes = classes;
  }

  /** Of the ratios that are terms under the same name. It may equal the figure. */
  public static SumToAdd sumOf(String name, Group group, Figure most) {
    return new SumToAdd(name, group, most, Sum.Method.RATIOS, name, List.of(Exposure.values()));
  }

  /** Takes the terms of another name. */
  public SumToAdd taking(String other) {
    return new SumToAdd(name, group, most, method, other, classes);
  }

  /** Takes only the terms against the limits of one class. */
  public SumToAdd forClass(Exposure exposure) {
    return new SumToAdd(name, group, most, method, takes, List.of(exposure));
  }

  /** Its terms are powers in mW, which together have to stay under the figure. */
  public SumToAdd powersTogether() {
    return new SumToAdd(name, group, most, Sum.Method.POWERS_UNDER, takes, classes);
  }

  /** Its terms are powers in mW, each of which may reach the figure. */
  public SumToAdd powersApart() {
    return new SumToAdd(name, group, most, Sum.Method.LARGEST, takes, classes);
  }

  public String name() {
    return name;
  }

  public Group group() {
    return group;
  }

  public String takes() {
    return takes;
  }

  public List<Exposure> classes() {
    return classes;
  }

  public Sum of(List<?> terms) {
    return new Sum(name, group, terms, most, method, this);
  }

  @Override
  public Figure cites() {
    return most;
  }

  @Override
  public String text() {
    return "the sum \"" + name + "\" of " + group.text() + " is to be added up";
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("name", name, "group", group.name(), "takes", takes);
  }
}
