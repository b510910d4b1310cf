package org.rfcheck.fact;

import java.util.List;
import java.util.Map;
import org.rfcheck.device.Exposure;
import org.rfcheck.result.Checks;

/** The sources of one radio, or of radios that can send together. */
public final class Group implements Subject {
  private final String name;
  private final String check;
  private final List<Source> sources;
  private final boolean severalRadios;
  private final boolean oneAtATime;

  Group(List<String> radios, String check, List<Source> sources) {
    this.name = String.join(" + ", radios);
    this.check = check;
    this.sources = List.copyOf(sources);
    this.severalRadios = radios.size() > 1;
    this.oneAtATime =
        !severalRadios && sources.stream().map(Source::mode).distinct().count() == sources.size();
  }

  @Override
  public String name() {
    return name;
  }

  /** {@code radio} or {@code simultaneous}. */
  public String check() {
    return check;
  }

  public List<Source> sources() {
    return sources;
  }

  public Exposure exposure() {
    return sources.get(0).exposure();
  }

  public boolean severalRadios() {
    return severalRadios;
  }

  public boolean severalSources() {
    return sources.size() > 1;
  }

  /** Whether no two of its sources ever send together, which leaves nothing to add up. */
  public boolean oneAtATime() {
    return oneAtATime;
  }

  @Override
  public String toString() {
    return name;
  }

  @Override
  public String text() {
    return (check.equals(Checks.RADIO) ? "radio " : "group ") + name;
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of(
        "name",
        name,
        "check",
        check,
        "sources",
        sources.stream().map(Source::name).toList(),
        "oneAtATime",
        oneAtATime);
  }
}
