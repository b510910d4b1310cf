package org.rfcheck.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.device.Transmitter;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.input.Block;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.quantity.BadQuantityException;
import org.rfcheck.quantity.FiledFigure;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.role.Expected;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.reader.role.Workings;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Numbers;
import org.rfcheck.result.Outcome;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Node;
import org.rfcheck.text.Spelling;
import org.rfcheck.text.Words;

/** Reads a device's {@code claims}, and finds the finding that each is about. */
final class ClaimsReader {
  private static final String EXAMPLE = "{subject: wifi, check: power-density, value: \"0.1039\"}";
  private static final List<String> KEYS = List.of("subject", "check", "value", "limit", "ratio");

  private final Block block;
  private final CompiledPack pack;
  private final Device device;
  private final Map<String, List<Finding>> findings;

  private ClaimsReader(DeviceEntry entry, CompiledPack pack, Assessment assessment) {
    this.block = new Block(entry.file());
    this.pack = pack;
    this.device = entry.device();
    this.findings = assessment.bySubject();
  }

  /** For each claim, its figures. */
  static List<List<Filed>> read(DeviceEntry entry, CompiledPack pack, Assessment assessment) {
    if (entry.claims() == null) {
      throw new BadInputException(
          entry.file(),
          entry.line(),
          "there is nothing to audit; add `claims`, each line like `- "
              + EXAMPLE
              + "`, or give the report itself");
    }
    ClaimsReader reader = new ClaimsReader(entry, pack, assessment);
    return reader.block.unlessMistaken(
        reader.block.items(entry.claims(), "claims", EXAMPLE).stream().map(reader::claim).toList());
  }

  private List<Filed> claim(Node item) {
    Map<String, Node> keys = block.keys(item, "a claim", KEYS, "key");
    Optional<Finding> finding = finding(item, keys.get("subject"), keys.get("check"));
    List<Filed> figures = new ArrayList<>();
    for (Field field : Field.values()) {
      Node node = keys.get(field.toString());
      if (node != null) {
        finding.flatMap(found -> figure(found, field, node)).ifPresent(figures::add);
      }
    }
    if (Stream.of(Field.values()).noneMatch(field -> keys.containsKey(field.toString()))) {
      block.refuse(item, "this claim has no figure; give its value, limit or ratio");
    }
    return figures;
  }

  private Optional<Finding> finding(
      Node item, @Nullable Node subjectNode, @Nullable Node checkNode) {
    if (checkNode == null) {
      block.refuse(item, "a claim needs a check, as in `" + EXAMPLE + "`");
      return Optional.empty();
    }
    String check = block.text(checkNode, "check").toLowerCase(Locale.ROOT);
    String subject = subjectNode == null ? "" : block.text(subjectNode, "subject");
    List<Finding> own =
        subjectNode == null
            ? findings.values().stream().flatMap(List::stream).toList()
            : findings.get(subject);
    if (own == null) {
      block.refuse(
          item,
          "subject "
              + Excerpt.quoted(subject)
              + " is no transmitter, radio or group of this device; "
              + fix(subject, List.copyOf(findings.keySet())));
      return Optional.empty();
    }
    List<Finding> auditable =
        own.stream()
            .filter(
                finding ->
                    finding.outcome() != Outcome.CAUTION
                        && !finding.check().equals(Checks.DECISION))
            .toList();
    List<Finding> found =
        auditable.stream().filter(finding -> finding.check().equals(check)).toList();
    if (found.isEmpty()) {
      block.refuse(
          item,
          "the pack "
              + pack.pack().info().id()
              + " has no check "
              + Excerpt.quoted(check)
              + (subject.isEmpty() ? "" : " for " + Excerpt.quoted(subject))
              + "; "
              + fix(check, auditable.stream().map(Finding::check).distinct().toList())
              + ", or name the exhibit's pack with --pack");
    } else if (found.size() > 1) {
      block.refuse(item, "several subjects have the check " + check + "; add `subject`");
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static String fix(String typed, List<String> known) {
    return Spelling.nearest(typed, known)
        .map(near -> "write `" + near + "` if you mean that")
        .orElse("use one of " + Words.list(known));
  }

  private Optional<Filed> figure(Finding finding, Field field, Node node) {
    String text = block.text(node, field.toString());
    Numbers numbers = finding.numbers();
    if (numbers != null && field.of(finding).isEmpty()) {
      block.refuse(node, finding.check() + " has no " + field + "; claim its value");
      return Optional.empty();
    }
    try {
      Expected expected = expected(finding, field, text);
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Filed.of(
                  finding.subject(), expected, FiledFigure.parse(text, expected.unit()), null));
    } catch (BadQuantityException e) {
      block.refuse(node, field + ": " + Excerpt.quoted(text) + " " + e.getMessage());
      return Optional.empty();
    }
  }

  /** The finding's own figure, unless the claim is in another unit that the pack also allows. */
  private Expected expected(Finding finding, Field field, String text) {
    Device part = finding.check().equals(Checks.MAXIMUM_GAIN) ? device : deviceFor(finding);
    Expected own = Workings.ofFinding(pack, part, finding, field);
    return Workings.otherForms(pack, part, finding).stream()
        .filter(form -> form.field().equals(field.toString()) && !form.unit().equals(own.unit()))
        .map(
            form ->
                new Expected(
                    finding.check(),
                    field,
                    form.unit(),
                    List.of(form.value()),
                    form.working(),
                    null,
                    null))
        .filter(
            other ->
                FiledFigure.tryParse(text, other.unit())
                    .filter(
                        figure ->
                            Units.in(text).isEmpty()
                                ? Filed.of("", other, figure, null).isNear()
                                : !Units.in(text).equals("%"))
                    .isPresent())
        .findFirst()
        .orElse(own);
  }

  /** The device without the transmitters that have no bearing on a finding. */
  private Device deviceFor(Finding finding) {
    boolean sum =
        finding.verdict() != null
            || device.transmitters().stream()
                .noneMatch(each -> each.id().equals(finding.subject()));
    List<String> radios = List.of(finding.subject().split(" \\+ ", -1));
    List<Transmitter> kept =
        device.transmitters().stream()
            .filter(
                each -> sum ? radios.contains(each.radio()) : each.id().equals(finding.subject()))
            .toList();
    return new Device(
        device.exposure(),
        device.bodyPart(),
        device.antennaSpacing(),
        kept,
        List.of(sum ? radios : List.of(kept.get(0).radio())),
        device.typed());
  }
}
