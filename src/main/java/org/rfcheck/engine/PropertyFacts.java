package org.rfcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rfcheck.device.GivenProperty;
import org.rfcheck.device.Transmitter;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Property;
import org.rfcheck.fact.Source;
import org.rfcheck.pack.DeclaredProperty;
import org.rfcheck.pack.Pack;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Spelling;

/** Checks a device's properties against what a pack declares, and makes facts of them. */
final class PropertyFacts {
  private PropertyFacts() {}

  /** The other facts, with the properties after each source. */
  static List<Fact> added(Pack pack, org.rfcheck.device.Device device, List<Fact> facts) {
    if (device.transmitters().stream().allMatch(each -> each.properties().isEmpty())) {
      return facts;
    }
    Map<String, List<GivenProperty>> given =
        device.transmitters().stream()
            .collect(Collectors.toMap(Transmitter::id, Transmitter::properties));
    List<Fact> all = new ArrayList<>();
    for (Fact fact : facts) {
      all.add(fact);
      if (fact instanceof Source source) {
        given
            .getOrDefault(source.id(), List.of())
            .forEach(property -> of(pack, source, property).ifPresent(all::add));
      }
    }
    return all;
  }

  /** A property that only another pack of the folder declares is ignored, and is not a mistake. */
  private static Optional<Property> of(Pack pack, Source source, GivenProperty given) {
    DeclaredProperty declared = pack.properties().get(given.name());
    if (declared == null) {
      List<String> known = pack.folder().propertyNames();
      if (known.stream().noneMatch(given.name()::equalsIgnoreCase)) {
        throw mistake(
            given,
            "properties: no pack declares "
                + Excerpt.quoted(given.name())
                + "; "
                + (known.isEmpty()
                    ? "name the rules that do with --rules, or remove it"
                    : Spelling.suggestion(given.name(), known)));
      }
      return Optional.empty();
    }
    String typed = declared.name() + ": " + Excerpt.quoted(given.value()) + " ";
    if (declared.unit().isEmpty()) {
      String choice =
          declared
              .choice(given.value())
              .orElseThrow(
                  () ->
                      mistake(
                          given,
                          typed
                              + "is not known; write one of "
                              + String.join(", ", declared.choices())));
      return Optional.of(new Property(source, declared.name(), choice, Double.NaN));
    }
    try {
      return Optional.of(
          new Property(
              source,
              declared.name(),
              given.value(),
              QuantityParser.PLAIN.inUnit(given.value(), declared.unit())));
    } catch (BadQuantityException e) {
      throw mistake(given, typed + e.getMessage());
    }
  }

  private static BadInputException mistake(GivenProperty given, String message) {
    return new BadInputException(given.file(), given.line(), message);
  }
}
