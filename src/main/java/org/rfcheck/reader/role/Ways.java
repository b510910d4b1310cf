package org.rfcheck.reader.role;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.row.Inputs;
import org.rfcheck.reader.row.Powers;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.text.Excerpt;

/** Lists the sets of inputs that a lab may have worked with in one row, the likeliest first. */
final class Ways {
  private static final int MOST = 48;

  /** A rounded conversion that is off by more than this was rounded too early. */
  private static final double FAIR_ROUNDING = 0.05;

  /**
   * For an input that is missing, pairs of values. A result that is the same for both does not need
   * it.
   */
  static final Map<Key, Map<String, String>> TRIALS =
      Map.of(
          Key.GAIN,
          Map.of("0 dBi", "3 dBi"),
          Key.FREQUENCY,
          Map.of("2450 MHz", "915 MHz"),
          Key.DISTANCE,
          Map.of("20 cm", "30 cm", "5 mm", "10 mm"));

  /**
   * One set of inputs.
   *
   * @param unfair why a result that follows from it is wrong; or empty
   */
  record Way(Map<Key, String> values, String unfair) {
    Way with(Key key, String text, String why) {
      Map<Key, String> more = new EnumMap<>(values);
      if (text.isEmpty()) {
        more.remove(key);
      } else {
        more.put(key, text);
      }
      return new Way(more, unfair.isEmpty() ? why : unfair);
    }
  }

  private final Inputs inputs;
  private final Entry entry;
  private final Links links;
  private final Quantities quantities;
  private final Remarks remarks;
  private final Map<Key, String> fixed;
  private final String recovered;

  /** The fixed values hold in every way, and so does the recovered distance unless it is empty. */
  Ways(
      Inputs inputs,
      Links links,
      Quantities quantities,
      Remarks remarks,
      Map<Key, String> fixed,
      String recovered) {
    this.inputs = inputs;
    this.entry = inputs.entry();
    this.links = links;
    this.quantities = quantities;
    this.remarks = remarks;
    this.fixed = fixed;
    this.recovered = recovered;
  }

  List<Way> all() {
    List<Way> known = powers();
    for (Key key : List.of(Key.GAIN, Key.DISTANCE, Key.DUTY_CYCLE, Key.CABLE_LOSS, Key.FREQUENCY)) {
      List<Way> sofar = known;
      known =
          choices(key).entrySet().stream()
              .flatMap(
                  choice ->
                      sofar.stream()
                          .map(
                              way ->
                                  takes(way, key)
                                      ? way.with(
                                          key,
                                          choice.getKey().equals("as is")
                                              ? way.values().getOrDefault(key, "")
                                              : choice.getKey(),
                                          choice.getValue())
                                      : way))
              .distinct()
              .limit(MOST)
              .toList();
    }

    return known;
  }

  private static boolean takes(Way way, Key key) {
    return (key != Key.CABLE_LOSS && key != Key.GAIN) || way.values().containsKey(Key.POWER);
  }

  /** Each value that an input may have, with why it would be unfair. */
  private Map<String, String> choices(Key key) {
    Map<String, String> choices = new LinkedHashMap<>();
    List<String> options = inputs.options().getOrDefault(key, List.of());
    if (key == Key.DISTANCE && !recovered.isEmpty()) {
      choices.put(recovered, "");
    } else if (options.isEmpty()
        && TRIALS.containsKey(key)
        && (key != Key.GAIN || inputs.missing().contains(key))) {
      new TreeSet<>(TRIALS.getOrDefault(key, Map.of()).keySet())
          .forEach(text -> choices.put(text, ""));
    } else if (key == Key.GAIN && entry.has(key)) {
      entry.all(key).stream()
          .filter(item -> links.of(item.column()).isPresent())
          .forEach(
              item ->
                  quantities
                      .as(item, key, item.column().unit())
                      .ifPresent(stated -> choices.put(stated.text(), unfairness(item))));
      Map<String, String> own = new LinkedHashMap<>();
      options.stream()
          .filter(text -> !choices.containsKey(text))
          .sorted(
              Comparator.comparing(
                  text -> entry.all(key).size() > 1 ? -QuantityParser.PLAIN.gain(text).dbi() : 0))
          .forEach(text -> own.put(text, ""));
      own.putAll(choices);
      return own.isEmpty() ? Map.of("as is", "") : own;
    } else {
      if (options.isEmpty() || !TRIALS.containsKey(key)) {
        choices.put("as is", "");
      }
      options.forEach(text -> choices.put(text, ""));
    }
    return choices;
  }

  /**
   * First the power that counts among those that were not worked out from others, and then each by
   * itself.
   */
  private List<Way> powers() {
    List<Item> all =
        entry.items().stream()
            .filter(item -> item.key().kind() == Key.Kind.EMISSION && !item.cell().isNothing())
            .toList();
    List<Item> roots = all.stream().filter(this::isRoot).toList();
    List<Item> first = roots.stream().filter(item -> item.key() == Key.POWER).toList();
    List<Way> found = new ArrayList<>();
    way(
            first.isEmpty()
                    || inputs.options().getOrDefault(Key.GAIN, List.of()).isEmpty()
                    || roots.stream().anyMatch(item -> item.key() != Key.POWER && item.isTunedUp())
                ? roots
                : first,
            true,
            "")
        .ifPresent(found::add);
    for (Item item : all) {
      Key nature = links.nature(item.column());
      List<Item> alone =
          List.of(
              nature == item.key()
                  ? item
                  : new Item(Column.of(nature, "(" + item.unit() + ")"), item.cell()));
      String unfair = unfairness(item);
      way(alone, true, unfair).filter(way -> entry.has(Key.TUNE_UP)).ifPresent(found::add);
      way(alone, false, unfair.isEmpty() && nature == Key.POWER ? withoutTuneUp(item, all) : unfair)
          .ifPresent(found::add);
      if (nature != item.key()) {
        way(List.of(item), false, unfair).ifPresent(found::add);
      }
    }
    if (found.isEmpty()
        || inputs.values().containsKey(Key.MEASURED_DENSITY)
        || !inputs.probes().isEmpty()) {
      Map<Key, String> measured = new EnumMap<>(inputs.values());
      measured.putAll(fixed);
      found.add(0, new Way(measured, ""));
    }
    return found.stream().distinct().toList();
  }

  /** Whether a power stands for itself, and is not only worked out from another. */
  private boolean isRoot(Item item) {
    return links
        .of(item.column())
        .flatMap(
            link ->
                links
                    .filed(link, entry)
                    .filter(
                        filed ->
                            link.steps().isEmpty()
                                || !filed.isNear()
                                || link.nature(Key.POWER) != item.key()
                                || item.key() != Key.POWER))
        .isEmpty();
  }

  /** Why a result may not rest on a power that has a tune-up beside it; or empty. */
  private String withoutTuneUp(Item item, List<Item> all) {
    boolean sheet = entry.start().kind().isSheet();
    boolean tolerance =
        entry.all(Key.TUNE_UP).stream()
            .anyMatch(each -> sheet || each.cell().line() == entry.line());
    Column root = item.column();
    for (Optional<Link> link = links.of(root);
        link.isPresent() && link.get().steps().isEmpty();
        link = links.of(root)) {
      root = link.get().source();
    }
    boolean tuned =
        all.stream().anyMatch(Item::isTunedUp)
            || (tolerance && (sheet || root.says(Cue.MEASURED, Cue.TARGET)));
    boolean below =
        tuned
            && !item.isTunedUp()
            && links.of(root).isEmpty()
            && entry.under(root).filter(Item::isTunedUp).isEmpty()
            && !root.says(Cue.MAXIMUM)
            && all.stream().noneMatch(other -> isOverTime(other, item));
    return below ? "tune-up left out: it follows from " + root.described() : "";
  }

  /** An average over time lies under the tune-up power with good reason. */
  private static boolean isOverTime(Item average, Item item) {
    return average.column().words().matches(".*\\b(?:time|frame) averag.*")
        && average.cell().stored().equals(item.cell().stored());
  }

  /**
   * Why a result may not rest on a figure that was itself worked out: it is wrong, or rounded too
   * early.
   */
  private String unfairness(Item item) {
    Stream<Item> sources =
        links
            .of(item.column())
            .flatMap(link -> entry.under(link.source()))
            .filter(source -> links.of(item.column()).orElseThrow().steps().isEmpty())
            .stream();
    Stream<Item> copies =
        entry.items().stream()
            .filter(
                other ->
                    other.key() == item.key()
                        && other.cell().stored().equals(item.cell().stored())
                        && other.unit().equals(item.unit()));
    return Stream.of(Stream.of(item), sources, copies)
        .flatMap(each -> each)
        .map(this::fault)
        .filter(why -> !why.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String fault(Item item) {
    Filed filed = links.of(item.column()).flatMap(link -> links.filed(link, entry)).orElse(null);
    String figure = Excerpt.quoted(item.cell().shown()) + " in " + item.cell().place().brief();
    if (filed == null || (!filed.isNear() && !filed.doubt().isEmpty())) {
      return "";
    }
    if (!filed.isNear()) {
      return "it follows from the wrong " + figure;
    }
    boolean early =
        !item.unit().startsWith("dB")
            && filed.figure().errorAgainst(filed.computed().orElseThrow()) > FAIR_ROUNDING;
    return early ? "it follows from the rounded " + figure + " (early rounding)" : "";
  }

  private Optional<Way> way(List<Item> powers, boolean withTolerance, String unfair) {
    Map<Key, String> values = new EnumMap<>(inputs.values());
    values
        .keySet()
        .removeIf(
            key ->
                key.kind() == Key.Kind.EMISSION
                    || Set.of(
                            Key.TUNE_UP,
                            Key.GAIN,
                            Key.DUTY_CYCLE,
                            Key.CABLE_LOSS,
                            Key.MEASURED_E,
                            Key.MEASURED_H,
                            Key.MEASURED_DENSITY,
                            Key.MEASURED_SAR)
                        .contains(key));
    List<String> gains = inputs.options().getOrDefault(Key.GAIN, List.of());
    boolean conducted = powers.stream().anyMatch(item -> item.key() == Key.POWER);
    if (!gains.isEmpty()
        && (conducted || (entry.has(Key.GAIN) && !entry.has(Key.POWER) && withTolerance))) {
      values.put(Key.GAIN, gains.get(0));
    } else if (powers.size() == 1 && conducted && !inputs.missing().contains(Key.GAIN)) {
      values.put(Key.GAIN, inputs.values().getOrDefault(Key.GAIN, "0 dBi"));
    }
    inputs
        .options()
        .getOrDefault(Key.MEASURED_AT, List.of())
        .forEach(at -> values.put(Key.MEASURED_AT, at));
    values.putAll(fixed);
    List<Item> others =
        entry.items().stream()
            .filter(
                item ->
                    item.key().kind() != Key.Kind.EMISSION
                        && (withTolerance || item.key() != Key.TUNE_UP))
            .toList();
    return new Powers(quantities, entry.holding(others).with(powers), remarks.draft())
        .put(values, EnumSet.noneOf(Key.class))
        .map(sent -> new Way(values, unfair));
  }
}
