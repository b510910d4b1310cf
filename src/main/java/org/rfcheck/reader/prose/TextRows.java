package org.rfcheck.reader.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Place;
import org.rfcheck.document.SheetRow;
import org.rfcheck.quantity.Units;
import org.rfcheck.reader.layout.Chains;
import org.rfcheck.reader.layout.Choices;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Item;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Labels;
import org.rfcheck.reader.layout.Layout;
import org.rfcheck.reader.layout.RadioName;
import org.rfcheck.reader.layout.Table;
import org.rfcheck.reader.prose.Mention.Form;
import org.rfcheck.text.InputLimits;

/**
 * Gathers the labelled values and sentences that describe one transmitter into a table of one row,
 * or of a row for each column of values.
 */
public final class TextRows {
  /** What the text holds: its tables, every figure in it, and the values that name the device. */
  public record Found(List<Table> tables, List<Mention> mentions, List<Item> labels) {}

  private final Choices choices;
  private final Found found = new Found(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final List<Mention> block = new ArrayList<>();

  /** How many of the block's values stand above its last heading or empty row. */
  private int beforeBreak;

  private String caption = "";
  private RadioName radio = RadioName.in("");

  private TextRows(Choices choices) {
    this.choices = choices;
  }

  public static Found of(Layout.Parts parts, Choices choices) {
    TextRows text = new TextRows(choices);
    NavigableSet<Integer> tables =
        parts.tables().stream()
            .map(table -> table.start().line())
            .collect(Collectors.toCollection(TreeSet::new));
    Place previous = null;
    for (SheetRow row : parts.text()) {
      if (previous != null
          && (previous.page() != row.place().page()
              || !tables.subSet(previous.line(), row.line()).isEmpty())) {
        text.close(text.block.size());
        text.caption =
            text.found.tables().isEmpty() || previous.page() == row.place().page()
                ? ""
                : text.caption;
      } else if (previous != null && row.line() > previous.line() + 1) {
        text.beforeBreak = text.block.size();
      }
      text.add(row);
      previous = row.place();
    }
    text.close(text.block.size());
    return text.found;
  }

  private void add(SheetRow row) {
    Optional<Item> name = name(row);
    if (name.isPresent() && name.get().key().kind() == Key.Kind.DEVICE) {
      found.labels().add(name.get());
      // One line may list the product and its radio's figures.
      if (!row.text().contains("; ")) {
        return;
      }
      name = Optional.empty();
    }
    if (name.isEmpty()
        && Layout.isCaption(row)
        && Prose.of(row, choices).stream().noneMatch(mention -> mention.form() == Form.LABELLED)) {
      close(block.size());
      caption = row.text();
    }
    List<Mention> mentions = Prose.of(row, choices);
    if (mentions.isEmpty() && name.isEmpty()) {
      beforeBreak = block.size();
    }
    name.ifPresent(
        item ->
            join(
                new Mention(
                    item, Form.LABELLED, row, RadioName.in(item.cell().stored()), null, null)));
    for (Mention bare : mentions) {
      readLabel(bare);
      Mention mention =
          new Mention(
              bare.item(),
              bare.form(),
              row,
              bare.radio().or(RadioName.in(caption)),
              bare.before(),
              bare.equation());
      found.mentions().add(mention);
      if (new Gathered(block).takes(mention) && name.isEmpty()) {
        join(mention);
      }
    }
  }

  /**
   * In text, a figure after "less than" is a bound, and a bare one that is worked out or compared
   * is a result.
   */
  private static void readLabel(Mention mention) {
    Column column = mention.column();
    Item item = mention.item();
    if (column.chosen()) {
      return;
    }
    column.readAs(Key.UNKNOWN, item.unit());
    Labels.read(column, List.of(item));
    boolean bare =
        column.key() == Key.UNKNOWN
            && item.family() == Family.NONE
            && !column.saysPower()
            && !mention.isApart();
    if (bare
        || (mention.equation() != null && item.family() == Family.LENGTH)
        || (mention.before() != null && !mention.restates())) {
      column.readAs(Key.RESULT);
    } else if (column.key().kind() == Key.Kind.NAME && item.family() == Family.FREQUENCY) {
      column.readAs(Key.FREQUENCY);
    }
  }

  /** A label whose value is no figure: a name, or an input that is still to come. */
  private Optional<Item> name(SheetRow row) {
    List<Cell> cells =
        row.distinct().stream().filter(cell -> !cell.stored().matches("[:：]")).toList();
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    Cell label = cells.get(0);
    int colon = label.shown().replace('：', ':').indexOf(':');
    boolean oneCell = cells.size() == 1;
    if (oneCell && (colon < 1 || colon > 40 || colon == label.shown().length() - 1)) {
      return Optional.empty();
    }
    Cell value =
        oneCell ? Cell.text(label.place(), label.shown().substring(colon + 1)) : cells.get(1);
    Column column =
        choices.column(
            oneCell ? label.shown().substring(0, colon) : label.shown(), label.place().brief());
    Labels.read(column, value.isFigure() ? List.of(new Item(column, value)) : List.of());
    boolean sheet = label.place().kind().isSheet();
    if (column.key() == Key.UNKNOWN
        && row.figures() == 0
        && cells.stream()
                .skip(1)
                .filter(
                    cell -> cell.stored().length() < 25 && !RadioName.in(cell.stored()).isEmpty())
                .count()
            > 1) {
      column.readAs(Key.MODE);
      return Optional.of(new Item(column, Cell.text(label.place(), "")));
    }
    return Optional.of(new Item(column, value))
        .filter(
            item ->
                switch (item.key().kind()) {
                  case DEVICE -> true;
                  case NAME ->
                      sheet
                          || (!oneCell
                              && value.stored().length() < 25
                              && !value.stored().contains("Hz")
                              && (!RadioName.in(value.stored()).isEmpty()
                                  || Chains.in(value.stored()).isPresent()));
                  case EMISSION, QUANTITY ->
                      sheet
                          && !oneCell
                          && cells.stream()
                              .skip(1)
                              .noneMatch(cell -> cell.isFigure() || Units.hasDigit(cell.stored()));
                  default -> false;
                });
  }

  private static Optional<String> chain(List<Mention> values) {
    return values.stream()
        .filter(mention -> mention.key().kind() == Key.Kind.EMISSION)
        .flatMap(mention -> Chains.in(mention.column().text()).stream())
        .findFirst();
  }

  /** A label that comes again, or another radio, begins another transmitter. */
  private void join(Mention mention) {
    Column column = mention.column();
    Optional<String> chain = Chains.in(column.text()).map(Cue::squeezed);
    if (mention.radio().conflicts(radio)
        || (chain.isPresent()
            && new Gathered(block).sends()
            && chain(block)
                .filter(other -> !Cue.squeezed(other).equals(chain.get()))
                .isPresent())) {
      close(block.size());
    }
    for (int i = 0;
        i < block.size() && (column.key().isInput() || column.key().kind() == Key.Kind.NAME);
        i++) {
      Item earlier = block.get(i).item();
      if (earlier.column().words().equals(column.words())
          && earlier.unit().equals(mention.item().unit())) {
        close(
            beforeBreak > i
                ? beforeBreak
                : (int)
                    block.stream()
                        .takeWhile(
                            other ->
                                other.row().line() < mention.row().line()
                                    || other.row().line() == earlier.cell().line())
                        .count());
        break;
      }
    }
    if (block.size() >= InputLimits.TABLE_COLUMNS) {
      close(block.size());
    }
    radio = radio.or(mention.radio());
    block.add(mention);
  }

  private void close(int count) {
    List<Mention> own = block.subList(0, count);
    if (own.stream()
        .anyMatch(
            mention ->
                mention.key().kind() == Key.Kind.EMISSION
                    || (mention.key().isMeasured() && mention.cell().place().kind().isSheet()))) {
      Table table = new Table(own.stream().map(Mention::column).toList(), entries(own), true);
      Labels.settle(table);
      found.tables().add(table);
    }
    own.clear();
    beforeBreak = 0;
    radio = RadioName.in("");
  }

  private List<Entry> entries(List<Mention> own) {
    Place start = own.get(0).row().place();
    Place end = own.get(own.size() - 1).row().place();
    String place = start.kind().isSheet() ? "rows " + start.row() + "-" + end.row() : start.ofRow();
    String section = section(own);
    List<Integer> lanes =
        own.stream()
            .filter(mention -> mention.key().isInput())
            .map(TextRows::lanes)
            .filter(each -> each.size() > 1)
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .toList();
    if (lanes.isEmpty()) {
      return List.of(new Entry(place, start, section, own.stream().map(Mention::item).toList()));
    }
    return lanes.stream()
        .map(
            lane ->
                new Entry(
                    place + ", column " + Place.letters(lane),
                    start,
                    section,
                    own.stream()
                        .flatMap(
                            mention ->
                                Stream.ofNullable(
                                        mention.row().distinct().size() == 1
                                            ? mention.cell()
                                            : mention.row().at(lane))
                                    .map(cell -> new Item(mention.column(), cell)))
                        .toList()))
        .toList();
  }

  /** The heading above, with the radio and antenna that the labels name. */
  private String section(List<Mention> own) {
    RadioName headed = RadioName.in(caption);
    String named = String.join(" and ", radio.kinds());
    String section =
        headed.conflicts(radio)
            ? named
            : headed.kinds().isEmpty() ? named + " " + caption : caption;
    return (section
            + chain(own)
                .filter(name -> Chains.in(section).isEmpty())
                .map(name -> " " + name)
                .orElse(""))
        .strip();
  }

  /** The columns in which a row holds figures of one unit. */
  private static List<Integer> lanes(Mention mention) {
    List<Cell> cells = mention.row().distinct();
    boolean twoLabels =
        cells.stream()
                .filter(cell -> !cell.isFigure() && Units.ofHeader(cell.stored()).size() == 1)
                .count()
            > 1;
    return twoLabels
        ? List.of()
        : cells.stream()
            .skip(1)
            .filter(
                cell ->
                    cell.isFigure()
                        && new Item(mention.column(), cell).unit().equals(mention.item().unit()))
            .map(cell -> cell.place().column())
            .toList();
  }
}
