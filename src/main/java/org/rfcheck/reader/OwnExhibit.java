package org.rfcheck.reader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.device.Device;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.SheetRow;
import org.rfcheck.reader.ImportedDevice.Part;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Message;
import org.rfcheck.text.Node;
import org.rfcheck.text.YamlText;

/**
 * An exhibit that rfcheck wrote, perhaps edited since. Its device is read from the printed tables,
 * whose form is known.
 */
public final class OwnExhibit implements Report {
  private static final Pattern RUN = Pattern.compile("(\\d{1,4})(?:– ?(\\d{1,4}))?");
  private static final Pattern RADIATED = Pattern.compile("(.*) (EI?RP)");
  private static final String FIX = "; restore it, or write the exhibit again";

  private final Document document;
  private final List<Message> fileNotes;
  private final Map<String, Part> transmitters = new LinkedHashMap<>();
  private final Map<String, String> conditions = new LinkedHashMap<>();
  private final ImportedDevice imported;
  private final Device device;

  /** The reader validates a device as a file's is. */
  OwnExhibit(Document document, List<Message> fileNotes, Function<Node, Device> reader) {
    this.document = document;
    this.fileNotes = fileNotes;
    rows(Declared.CONDITIONS)
        .forEach(
            row ->
                conditions.put(
                    row.getOrDefault(Declared.CONDITIONS.get(0), ""),
                    row.getOrDefault(Declared.CONDITIONS.get(1), "")));
    rows(List.of(Declared.NUMBER, Declared.BAND)).forEach(this::addTransmitter);
    for (Map<String, String> row : rows(Declared.POSITIONS.keySet())) {
      numbered(row.getOrDefault(Declared.NUMBER, ""))
          .measurements()
          .add(keys(row, Declared.POSITIONS));
    }
    Map<String, String> settings = keys(conditions, Declared.SETTINGS);
    for (String key : List.of("product", "model")) {
      document.passages().stream()
          .flatMap(passage -> passage.rows().stream())
          .map(OwnExhibit::texts)
          .filter(row -> row.size() == 2 && row.get(0).equalsIgnoreCase(key))
          .findFirst()
          .ifPresent(row -> settings.put(key, row.get(1)));
    }
    Declared.CHOICES.forEach(
        (value, printed) ->
            settings.replaceAll((key, text) -> text.equals(printed) ? value : text));
    this.imported =
        new ImportedDevice(settings, List.copyOf(transmitters.values()), groups(), List.of());
    this.device = reader.apply(imported.tree());
    if (!Declared.counts(device).equals(conditions.get(Declared.COUNTS))
        || !conditions.containsKey(Declared.PACKS)) {
      throw mistake(
          "its tables hold "
              + Declared.counts(device)
              + ", but its rows '"
              + Declared.COUNTS
              + "' and '"
              + Declared.PACKS
              + "' do not bear that out; correct them, or write the exhibit again");
    }
  }

  static boolean isOne(Document document) {
    return !document.kind().isSheet()
        && document.passages().stream()
            .anyMatch(
                passage ->
                    passage.isGrid() && texts(passage.rows().get(0)).equals(Declared.CONDITIONS));
  }

  private static List<String> texts(SheetRow row) {
    return row.distinct().stream().map(Cell::stored).toList();
  }

  /**
   * By heading, the rows of every table that has some headings. A table repeats them on each page.
   */
  private List<Map<String, String>> rows(Collection<String> headings) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (Passage grid : document.passages()) {
      SheetRow head = grid.rows().get(0);
      if (grid.isGrid() && texts(head).containsAll(headings)) {
        for (SheetRow row : grid.rows().subList(1, grid.rows().size())) {
          Map<String, String> cells = new LinkedHashMap<>();
          // A line may have broken after a hyphen or a slash.
          row.cells()
              .forEach(
                  (column, cell) ->
                      cells.put(
                          head.cells().getOrDefault(column, cell).stored(),
                          cell.stored().replaceAll("(?<=\\S[-–/]) ", "")));
          cells.values().removeIf(Declared.NOTHING::equals);
          rows.add(cells);
        }
      }
    }
    return rows;
  }

  /** Takes the cells that have a key out of a row. */
  private static Map<String, String> keys(Map<String, String> row, Map<String, String> headings) {
    Map<String, String> keys = new LinkedHashMap<>();
    headings.forEach(
        (heading, key) ->
            Optional.ofNullable(row.remove(heading)).ifPresent(text -> keys.put(key, text)));
    return keys;
  }

  private void addTransmitter(Map<String, String> row) {
    String number = Objects.requireNonNullElse(row.remove(Declared.NUMBER), "");
    Map<String, String> keys = keys(row, Declared.COLUMNS);
    // A name that the PDF's font could not print has no text.
    keys.compute(
        "id", (key, id) -> id == null || id.contains("□") ? Declared.NUMBER + " " + number : id);
    Optional.ofNullable(row.remove(Declared.BAND))
        .ifPresent(band -> keys.put("frequency", band + " MHz"));
    Optional.ofNullable(row.remove(Declared.POWER)).ifPresent(power -> addPower(power, keys));
    Optional.ofNullable(row.remove(Declared.FURTHER))
        .ifPresent(further -> addFurther(further, keys));
    if (!row.isEmpty()) {
      throw mistake(
          "its table of transmitters has a column "
              + Excerpt.quoted(row.keySet().iterator().next())
              + " that rfcheck did not write"
              + FIX);
    }
    if (transmitters.put(
            number, new Part(Declared.NUMBER + " " + number, 0, keys, new ArrayList<>()))
        != null) {
      throw mistake(
          "two transmitters have the number " + Excerpt.quoted(number) + "; give each its own");
    }
  }

  private static void addPower(String power, Map<String, String> keys) {
    Matcher radiated = RADIATED.matcher(power);
    int at = power.lastIndexOf(" at ");
    if (radiated.matches()) {
      keys.put(radiated.group(2).toLowerCase(Locale.ROOT), radiated.group(1));
    } else if (at > 0) {
      keys.put("fieldStrength", power.substring(0, at));
      keys.put("measuredAt", power.substring(at + " at ".length()));
    } else {
      keys.put("power", power);
    }
  }

  private void addFurther(String further, Map<String, String> keys) {
    for (String item : further.split("; ", -1)) {
      String[] pair = item.split(": ", 2);
      if (Declared.LABELS.containsKey(pair[0])) {
        return;
      }
      if (pair.length < 2) {
        throw mistake(
            "it declares "
                + Excerpt.quoted(item)
                + ", which cannot be read; write it like 'tune-up: 1 dB'");
      }
      keys.put(Declared.EXTRAS.getOrDefault(pair[0], ImportedDevice.PROPERTY + pair[0]), pair[1]);
    }
  }

  private List<List<String>> groups() {
    List<List<String>> groups = new ArrayList<>();
    conditions.forEach(
        (name, numbers) -> {
          if (name.startsWith(Declared.GROUP)) {
            groups.add(
                RUN.matcher(numbers)
                    .results()
                    .flatMap(
                        run ->
                            IntStream.rangeClosed(
                                    Integer.parseInt(run.group(1)),
                                    Integer.parseInt(
                                        Objects.requireNonNullElse(run.group(2), run.group(1))))
                                .boxed())
                    .map(number -> numbered(number.toString()).keys())
                    .map(keys -> keys.getOrDefault("radio", keys.getOrDefault("id", "")))
                    .distinct()
                    .toList());
          }
        });
    return groups;
  }

  private Part numbered(String number) {
    return Optional.ofNullable(transmitters.get(number))
        .orElseThrow(
            () ->
                mistake(
                    "it names a transmitter "
                        + Excerpt.quoted(number)
                        + " that its table lacks"
                        + FIX));
  }

  private BadInputException mistake(String text) {
    return new BadInputException(
        document.path().toString(), 0, "this is an exhibit by rfcheck, and " + text);
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public Device device() {
    return device;
  }

  @Override
  public List<String> packs() {
    return List.of(conditions.getOrDefault(Declared.PACKS, "").split(", ", -1));
  }

  @Override
  public List<Message> notes() {
    return Stream.concat(
            Stream.of(
                Message.of(
                    "this is an exhibit by rfcheck, so the device is the one that its section 1 declares")),
            fileNotes.stream())
        .toList();
  }

  @Override
  public List<Remarks.ColumnRole> columns() {
    return List.of();
  }

  @Override
  public String yaml() {
    return packs().stream()
            .map(YamlText::scalar)
            .collect(Collectors.joining(", ", "markets: [", "]\n"))
        + imported.yaml();
  }
}
