package org.rfcheck.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Device;
import org.rfcheck.device.Exposure;
import org.rfcheck.device.GivenProperty;
import org.rfcheck.device.Transmitter;
import org.rfcheck.quantity.Distance;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Node;

/** Validates a parsed device, whatever kind of file it came from. */
public final class DeviceReader {
  private static final Map<String, Exposure> EXPOSURES =
      Map.of("general", Exposure.GENERAL, "occupational", Exposure.OCCUPATIONAL);
  private static final Map<String, BodyPart> BODY_PARTS =
      Map.of(
          "head-body", BodyPart.HEAD_BODY,
          "extremity", BodyPart.EXTREMITY,
          "implant", BodyPart.IMPLANT);

  private final Mistakes mistakes;
  private final Fields fields;
  private final List<Node.Scalar> markets = new ArrayList<>();

  private DeviceReader(Node.Mapping root, String file) {
    this.mistakes = new Mistakes(file);
    this.fields = new Fields(root, Keys.DEVICE, mistakes);
  }

  /**
   * Reads one device.
   *
   * @throws BadInputException with every mistake in it, in the order of their lines
   */
  public static DeviceEntry read(Node root, String file) {
    if (!(root instanceof Node.Mapping mapping)) {
      throw new BadInputException(
          file,
          root.line(),
          root instanceof Node.Sequence
              ? "this is a list, not a device; put transmitters under 'transmitters:', and part"
                  + " several devices by --- in YAML or give one a line in a .jsonl file"
              : "this is not a device; write keys and values, such as 'distance: 20 cm' and"
                  + " 'transmitters:', with a space after each colon");
    }
    DeviceReader reader = new DeviceReader(mapping, file);
    return new DeviceEntry(
        reader.device(),
        file,
        root.line(),
        reader.markets,
        reader.fields.node("expect"),
        reader.fields.node("claims"),
        List.of(),
        null);
  }

  private Device device() {
    Keys.DEVICE_LABELS.forEach(fields::label);
    Exposure exposure = fields.choice("exposure", EXPOSURES, "general or occupational");
    BodyPart bodyPart = fields.choice("bodyPart", BODY_PARTS, "head-body, extremity or implant");
    Distance spacing = fields.quantity("antennaSpacing", QuantityParser.PLAIN::distance);
    List<Chain> chains =
        chains(fields.quantity("distance", QuantityParser.PLAIN::distance), fields.properties());
    requireDistance(chains);
    readMarkets();
    Radios radios = new Radios(chains);
    Node simultaneous = fields.node("simultaneous");
    List<List<String>> groups =
        simultaneous == null || chains.isEmpty()
            ? List.of(List.copyOf(radios.names()))
            : new GroupReader(radios, mistakes).read(simultaneous, fields.line("simultaneous"));
    if (mistakes.any()) {
      throw mistakes.all();
    }
    List<Transmitter> transmitters = radios.transmitters();
    return new Device(
        Objects.requireNonNullElse(exposure, Exposure.GENERAL),
        Objects.requireNonNullElse(bodyPart, BodyPart.HEAD_BODY),
        spacing,
        transmitters,
        GroupReader.distinct(groups),
        typed(chains, groups));
  }

  private List<Chain> chains(@Nullable Distance distance, List<GivenProperty> properties) {
    if (!(fields.node("transmitters") instanceof Node.Sequence list) || list.items().isEmpty()) {
      if (fields.node("transmitters") instanceof Node.Mapping) {
        fields.refuse("transmitters", "transmitters must be a list; start each one with '- id:'");
      } else if (fields.has("transmitters") || fields.lacks("transmitters")) {
        fields.refuse(
            "transmitters",
            "the device has no transmitters; list at least one under 'transmitters:', with its id,"
                + " frequency and power");
      }
      return List.of();
    }
    if (list.items().size() > InputLimits.TRANSMITTERS) {
      fields.refuse(
          "transmitters",
          "transmitters has more than the limit of "
              + InputLimits.printed(InputLimits.TRANSMITTERS)
              + "; keep the worst channel of each mode, or split the device");
      return List.of();
    }
    List<Chain> chains = new ArrayList<>();
    for (Node item : list.items()) {
      if (item instanceof Node.Mapping mapping) {
        chains.add(TransmitterReader.read(mapping, distance, properties, mistakes));
      } else {
        mistakes.add(
            item.line(), "transmitters: each item needs keys; give its id, frequency and power");
      }
    }
    return chains;
  }

  /** A list, or one line with commas. The ids are checked later, once the rules are known. */
  private void readMarkets() {
    Node node = fields.node("markets");
    List<Node> items =
        node instanceof Node.Sequence list ? list.items() : Stream.ofNullable(node).toList();
    for (Node item : items) {
      if (item instanceof Node.Scalar scalar) {
        Stream.of(scalar.text().split("[,;]", -1))
            .filter(id -> !id.isBlank())
            .forEach(id -> markets.add(new Node.Scalar(id.strip(), item.line())));
      }
    }
    if (node != null
        && (markets.isEmpty() || !items.stream().allMatch(Node.Scalar.class::isInstance))) {
      fields.refuse("markets", "markets needs the ids of packs, as in 'markets: [fcc, eu]'");
    }
  }

  private void requireDistance(List<Chain> chains) {
    List<Chain> without = chains.stream().filter(c -> c.fields().lacks("distance")).toList();
    if (without.isEmpty() || !fields.lacks("distance")) {
      return;
    }
    if (without.size() == chains.size()) {
      fields.refuse(
          "distance",
          "the device has no distance; add the distance to the nearest person, such as"
              + " 'distance: 20 cm'");
      return;
    }
    for (Chain chain : without) {
      chain
          .fields()
          .refuse(
              "distance", "the transmitter has no distance; give it one, or give the device one");
    }
  }

  private Map<String, Object> typed(List<Chain> chains, List<List<String>> groups) {
    fields.keep("transmitters", chains.stream().map(chain -> chain.fields().tree()).toList());
    fields.keep("simultaneous", groups);
    fields.keep("markets", markets.stream().map(Node.Scalar::text).toList());
    return fields.tree();
  }
}
