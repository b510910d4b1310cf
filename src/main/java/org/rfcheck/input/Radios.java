package org.rfcheck.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.rfcheck.device.Transmitter;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Message;

/** Checks how a device's transmitters make up radios and modes. */
final class Radios {
  private final List<Chain> chains;
  private final Map<String, List<Chain>> byName = new LinkedHashMap<>();
  private final Map<List<String>, Chain> firstToStateCorrelation = new HashMap<>();

  Radios(List<Chain> chains) {
    this.chains = chains;
    Set<Chain> repeats = checkIds();
    for (Chain chain : chains) {
      if (!chain.radio().isEmpty()) {
        byName.computeIfAbsent(chain.radio(), name -> new ArrayList<>()).add(chain);
      }
    }
    checkNames();
    for (List<Chain> radio : byName.values()) {
      checkModes(radio.stream().filter(chain -> !repeats.contains(chain)).toList());
      radio.forEach(this::checkCorrelation);
    }
  }

  /** In order of first appearance. */
  Set<String> names() {
    return byName.keySet();
  }

  /** The transmitters of a radio; none if there is no such radio. */
  List<Chain> chains(String radio) {
    return byName.getOrDefault(radio, List.of());
  }

  Optional<String> radioOf(String id) {
    return chains.stream().filter(chain -> chain.id().equals(id)).map(Chain::radio).findFirst();
  }

  /** The transmitters, each with what any chain of its radio and mode says about correlation. */
  List<Transmitter> transmitters() {
    List<Transmitter> transmitters = new ArrayList<>();
    for (Chain chain : chains) {
      Transmitter t = Objects.requireNonNull(chain.transmitter());
      Chain stating = firstToStateCorrelation.get(List.of(chain.radio(), chain.mode()));
      transmitters.add(stating == null ? t : t.with(stating.correlated(), t.measured()));
    }
    return transmitters;
  }

  /** Gives the transmitters that repeat an id. */
  private Set<Chain> checkIds() {
    Map<String, Chain> seen = new HashMap<>();
    Set<Chain> repeats = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Chain chain : chains) {
      Chain first = chain.id().isEmpty() ? null : seen.putIfAbsent(chain.id(), chain);
      if (first != null) {
        repeats.add(chain);
        refuse(
            chain,
            "id",
            chain.id(),
            Message.of("is given twice, first ")
                .and(Message.line(first.fields().line("id")))
                .and("; give each transmitter its own"));
      }
    }
    return repeats;
  }

  private void checkNames() {
    Map<String, Chain> seen = new HashMap<>();
    for (List<Chain> radio : byName.values()) {
      Chain chain = radio.get(0);
      if (chain.radio().contains(" + ")) {
        refuse(
            chain,
            chain.radioKey(),
            chain.radio(),
            "names a radio and has ' + ', which joins the radios of a group; use '/' or 'and'");
      }
      Chain first = seen.putIfAbsent(withoutCaseOrSpaces(chain.radio()), chain);
      if (first != null) {
        refuse(
            chain,
            chain.radioKey(),
            chain.radio(),
            nearDuplicate("radio", first.radio(), first.fields().line(first.radioKey())));
      }
    }
  }

  /** Chains of one mode add up and different modes do not, so a mistyped mode lowers the sum. */
  private static void checkModes(List<Chain> radio) {
    boolean named = radio.stream().anyMatch(chain -> !chain.mode().isEmpty());
    Map<String, Chain> seen = new HashMap<>();
    for (Chain chain : radio) {
      if (named && chain.fields().lacks("mode")) {
        refuse(
            chain,
            chain.radioKey(),
            chain.radio(),
            "has a mode on other transmitters and none here; give all of them a mode, or none");
      }
      Chain first = seen.putIfAbsent(withoutCaseOrSpaces(chain.mode()), chain);
      if (first != null && !first.mode().equals(chain.mode())) {
        refuse(
            chain,
            "mode",
            chain.mode(),
            nearDuplicate("mode", first.mode(), first.fields().line("mode")));
      }
    }
  }

  private void checkCorrelation(Chain chain) {
    Boolean correlated = chain.correlated();
    if (correlated == null) {
      return;
    }
    Chain first = firstToStateCorrelation.putIfAbsent(List.of(chain.radio(), chain.mode()), chain);
    if (first != null && !correlated.equals(first.correlated())) {
      refuse(
          chain,
          "correlated",
          correlated.toString(),
          "contradicts line "
              + first.fields().line("correlated")
              + ", a chain of the same radio and mode; make them agree");
    }
  }

  private static Message nearDuplicate(String what, String other, int line) {
    return Message.of("differs from the " + what + " " + Excerpt.quoted(other) + " ")
        .and(Message.line(line))
        .and(" only in letter case or spacing; spell them alike, or name them apart");
  }

  private static void refuse(Chain chain, String key, String value, String message) {
    refuse(chain, key, value, Message.of(message));
  }

  private static void refuse(Chain chain, String key, String value, Message message) {
    chain.fields().refuse(key, Message.of(key + ": " + Excerpt.quoted(value) + " ").and(message));
  }

  private static String withoutCaseOrSpaces(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("\t", "").replace("\n", "");
  }
}
