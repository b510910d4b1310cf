package org.rfcheck.view.explain;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.fact.Comparison;
import org.rfcheck.fact.Conclusion;
import org.rfcheck.fact.Share;
import org.rfcheck.fact.Term;
import org.rfcheck.input.SavedRecord;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Spelling;
import org.rfcheck.text.Words;
import org.rfcheck.view.FindingsBySubject;
import org.rfcheck.view.Style;

/**
 * Why one assessment came out as it did: verdict, groups, radios, transmitters and their routes. It
 * reads only the record, so a saved one needs none of its rules.
 */
public final class Explanation {
  private static final Set<String> LABELS = Set.of("id", "radio", "antenna", "report");

  private final SavedRecord record;
  private final JsonNode assessment;
  private final @Nullable String subject;
  private final Derivations derivations;
  private final SumSteps sums;
  private final boolean everyStep;
  private final Map<String, List<JsonNode>> findings;
  private final Map<String, List<JsonNode>> radios;
  private final Set<String> explained = new HashSet<>();

  /** Narrowed to a transmitter, radio or group, if a subject is given. */
  public Explanation(
      SavedRecord record, JsonNode assessment, @Nullable String subject, boolean everyStep) {
    this.record = record;
    this.assessment = assessment;
    this.subject = subject;
    this.everyStep = everyStep;
    this.derivations = new Derivations(assessment.path("trace"), everyStep);
    this.findings = group(assessment.path("findings"), finding -> finding.path("subject").asText());
    this.radios =
        group(
            record.json().at("/device/transmitters"),
            each -> each.path("radio").asText(each.path("id").asText()).strip());
    Map<String, List<String>> ids = new HashMap<>();
    radios.forEach(
        (radio, transmitters) ->
            ids.put(radio, transmitters.stream().map(Explanation::id).toList()));
    this.sums = new SumSteps(derivations, ids);
    if (subject != null && !findings.containsKey(subject)) {
      List<String> known = List.copyOf(findings.keySet());
      String fix =
          Spelling.nearest(subject, known)
              .map(near -> "did you mean `" + near + "`?")
              .orElse("it has " + Words.list(known));
      throw new BadInputException(
          record.file(), 0, "there is no transmitter or radio `" + subject + "`; " + fix);
    }
  }

  private static Map<String, List<JsonNode>> group(JsonNode items, Function<JsonNode, String> key) {
    return items
        .valueStream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  public Verdict verdict() {
    return verdictOf(assessment);
  }

  String heading() {
    JsonNode device = record.json().path("device");
    String name = (device.path("product").asText() + " " + device.path("model").asText()).strip();
    return (name.isEmpty() ? record.file() : name)
        + ", pack "
        + assessment.at("/pack/id").asText()
        + ", sha256 "
        + assessment.at("/pack/sha256").asText();
  }

  Reason tree() {
    explained.clear();
    List<Reason> because = new ArrayList<>();
    withCheck(Checks.SIMULTANEOUS).flatMap(this::group).forEach(because::add);
    withCheck(Checks.UNCONFIRMED).map(Explanation::aside).forEach(because::add);
    Citation rule =
        derivations
            .all(Conclusion.class)
            .findFirst()
            .map(derivations::origin)
            .map(derivations::citationIfEveryStep)
            .orElse(null);
    return new Reason("the device is " + verdict(), Style.of(verdict()), rule, because);
  }

  private Stream<Reason> group(JsonNode group) {
    String name = group.path("subject").asText();
    Map<String, JsonNode> terms = sums.terms(group);
    List<String> members = List.of(name.split(" \\+ ", -1));
    List<Reason> because =
        new ArrayList<>(
            members.stream().flatMap(radio -> radio(radio, wanted(name), group, terms)).toList());
    JsonNode only = find(name, Checks.RADIO);
    boolean repeatsItsTransmitter =
        radios.getOrDefault(name, List.of()).size() == 1
            && verdictOf(only) == verdictOf(group)
            && only.path("limit").equals(group.path("limit"));
    if (because.isEmpty()) {
      return Stream.empty();
    }
    if (!isTransmitter(name)) {
      cautions(name).forEach(because::add);
    }
    return repeatsItsTransmitter ? because.stream() : Stream.of(decision(group, name, because));
  }

  private Stream<Reason> radio(
      String name, boolean whole, JsonNode group, Map<String, JsonNode> terms) {
    List<JsonNode> transmitters = radios.getOrDefault(name, List.of());
    List<Reason> because =
        transmitters.stream()
            .filter(each -> whole || wanted(name) || wanted(id(each)))
            .map(each -> transmitter(each, terms.getOrDefault(id(each), MissingNode.getInstance())))
            .toList();
    JsonNode radio = find(name, Checks.RADIO);
    boolean ownStep =
        transmitters.size() == 1
            ? verdictOf(radio) != verdictOf(find(id(transmitters.get(0)), Checks.DECISION))
            : !is(group, "subject", name) || verdictOf(radio) != verdictOf(group);
    return ownStep && !because.isEmpty()
        ? Stream.of(decision(radio, "radio " + name, because))
        : because.stream();
  }

  private Reason transmitter(JsonNode typed, JsonNode term) {
    String id = id(typed);
    JsonNode decision = find(id, Checks.DECISION);
    Verdict verdict = verdictOf(decision);
    String text =
        id
            + " is "
            + verdict
            + (term.isMissingNode() ? "" : "; its term is " + SumSteps.amount(term));
    if (!explained.add(id + " " + term.path("check").asText())) {
      return new Reason(text + " (see above)", Style.of(verdict), null, List.of());
    }
    JsonNode chosen =
        term.isMissingNode()
            ? derivations.matched(decision, Term.class).findFirst().orElse(term)
            : term;
    List<Reason> because =
        Stream.of(sums.choice(chosen), routes(typed, decision, term).stream(), cautions(id))
            .flatMap(steps -> steps)
            .toList();
    // A term that is simply its evaluation's ratio needs no rule to explain it.
    boolean plain =
        !everyStep && term.path("sum").asText().equals(Share.LIMITS) && !term.has("working");
    JsonNode rule =
        derivations.origin(derivations.matched(term, Share.class).findFirst().orElse(decision));
    return new Reason(
        verdict.passes() ? text : text + ": " + decision.path("message").asText(),
        Style.of(verdict),
        plain ? null : Reason.citation(rule.isMissingNode() ? decision : rule),
        because);
  }

  /**
   * The routes that count, worked in full, and then the others. The EIRP's working is shown only
   * once.
   */
  private List<Reason> routes(JsonNode typed, JsonNode decision, JsonNode term) {
    Verdict verdict = verdictOf(decision);
    Set<String> used =
        new HashSet<>(List.of(decision.path("decidedBy").asText(), term.path("check").asText()));
    used.addAll(checksOfParts(typed));
    List<Reason> because = new ArrayList<>();
    List<JsonNode> others = new ArrayList<>();
    for (JsonNode route : findings.getOrDefault(id(typed), List.of())) {
      Optional<JsonNode> comparison = derivations.matched(route, Comparison.class).findFirst();
      if (isRoute(route)
          && comparison.isPresent()
          && (used.contains(route.path("check").asText()) || !verdict.passes())) {
        because.add(
            derivations.comparison(
                comparison.get(), because.isEmpty() ? List.of(eirp(typed)) : List.of()));
      } else if (isRoute(route) && comparison.isEmpty() && route.path("value").isNumber()) {
        // An additional table of limits has to be met too, so it is always relied on.
        because.add(aside(route));
      } else if (isRoute(route)) {
        others.add(route);
      }
    }
    if (because.isEmpty()) {
      because.add(eirp(typed));
    }
    boolean brief = verdict == Verdict.COMPLIANT && !everyStep && subject == null;
    because.addAll(brief ? inBrief(others) : others.stream().map(Explanation::aside).toList());
    return because;
  }

  /**
   * The checks that give the terms of a band that is judged in parts; none for a band that is
   * judged whole.
   */
  private List<String> checksOfParts(JsonNode typed) {
    List<String> checks =
        find(typed.path("radio").asText(id(typed)).strip(), Checks.RADIO)
            .path("terms")
            .valueStream()
            .filter(term -> is(term, "subject", id(typed)))
            .map(term -> term.path("check").asText())
            .toList();
    return checks.size() > 1 ? checks : List.of();
  }

  /** How the EIRP follows from the input. */
  private Reason eirp(JsonNode typed) {
    JsonNode eirp = find(id(typed), Checks.EIRP);
    String steps =
        eirp.path("steps").valueStream().map(JsonNode::asText).collect(Collectors.joining("; "));
    return steps.isEmpty()
        ? input(typed)
        : new Reason(
            steps, Style.PLAIN, derivations.citationIfEveryStep(eirp), List.of(input(typed)));
  }

  private Reason input(JsonNode typed) {
    Map<String, String> keys = new LinkedHashMap<>();
    typed
        .propertyStream()
        .filter(key -> !LABELS.contains(key.getKey()))
        .forEach(key -> keys.put(key.getKey(), asTyped(key.getValue())));
    for (String key : List.of("distance", "exposure", "bodyPart", "properties")) {
      if (record.json().path("device").has(key)) {
        keys.putIfAbsent(key, asTyped(record.json().path("device").path(key)));
      }
    }
    return new Reason(
        keys.entrySet().stream()
            .map(key -> key.getKey() + " " + key.getValue())
            .collect(Collectors.joining("; ", "as typed: ", "")),
        Style.STRONG,
        null,
        List.of());
  }

  private static String asTyped(JsonNode value) {
    if (value.isObject()) {
      return value
          .propertyStream()
          .map(key -> key.getKey() + " " + asTyped(key.getValue()))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return value.isArray()
        ? value.valueStream().map(Explanation::asTyped).collect(Collectors.joining(", "))
        : value.asText();
  }

  private Reason decision(JsonNode finding, String name, List<Reason> because) {
    return new Reason(
        name + " is " + verdictOf(finding) + ": " + finding.path("message").asText(),
        Style.of(verdictOf(finding)),
        Reason.citation(finding),
        Stream.concat(
                sums.addition(finding, wanted(finding.path("subject").asText()) ? null : subject),
                because.stream())
            .toList());
  }

  /** The routes that an evaluation made needless, on one line. */
  private static List<Reason> inBrief(List<JsonNode> routes) {
    String text =
        routes.stream()
            .map(Explanation::outcome)
            .collect(Collectors.joining("; ", "not relied on: ", ""));
    return routes.isEmpty() ? List.of() : List.of(new Reason(text, Style.FAINT, null, List.of()));
  }

  /** A route that did not decide, or a caution. */
  private static Reason aside(JsonNode finding) {
    boolean caution = is(finding, "outcome", Outcome.CAUTION.toString());
    return new Reason(
        (caution ? Outcome.CAUTION : outcome(finding)) + ": " + finding.path("message").asText(),
        caution ? Style.WARNING : Style.PLAIN,
        Reason.citation(finding),
        List.of());
  }

  private static String outcome(JsonNode route) {
    return route.path("check").asText()
        + " is "
        + (is(route, "outcome", Outcome.MET.toString())
            ? "met too"
            : route.path("outcome").asText().replace('-', ' '));
  }

  private Stream<Reason> cautions(String name) {
    return findings.getOrDefault(name, List.of()).stream()
        .filter(
            finding ->
                is(finding, "outcome", Outcome.CAUTION.toString())
                    && !is(finding, "check", Checks.UNCONFIRMED))
        .map(Explanation::aside);
  }

  private static boolean isRoute(JsonNode finding) {
    return FindingsBySubject.isRoute(finding.path("check").asText())
        && !is(finding, "outcome", Outcome.CAUTION.toString())
        && !is(finding, "outcome", Outcome.INFO.toString());
  }

  private boolean isTransmitter(String name) {
    return !find(name, Checks.DECISION).isMissingNode();
  }

  private boolean wanted(String name) {
    return subject == null || subject.equals(name);
  }

  private Stream<JsonNode> withCheck(String check) {
    return assessment.path("findings").valueStream().filter(finding -> is(finding, "check", check));
  }

  private JsonNode find(String name, String check) {
    return findings.getOrDefault(name, List.of()).stream()
        .filter(finding -> is(finding, "check", check))
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  private static boolean is(JsonNode node, String key, String value) {
    return node.path(key).asText().equals(value);
  }

  private static String id(JsonNode transmitter) {
    return transmitter.path("id").asText().strip();
  }

  private static Verdict verdictOf(JsonNode node) {
    return Arrays.stream(Verdict.values())
        .filter(verdict -> is(node, "verdict", verdict.toString()))
        .findFirst()
        .orElse(Verdict.UNDETERMINED);
  }
}
