package org.rfcheck.reader.role;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rfcheck.device.Device;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.engine.Packs;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.row.Dishes;
import org.rfcheck.text.Node;

/** The pack that a document is read under. The reader holds no law, and asks it. */
public final class Law {
  private static final int MOST_KEPT = 2_000;

  private final String id;
  private final Supplier<Packs> packs;
  private final Function<Node, Device> reader;
  private final Map<List<Object>, List<Expected>> worked = new HashMap<>();

  /**
   * The pack is loaded only when it is first asked. The reader validates a device as a file's is.
   */
  public Law(String id, Supplier<Packs> packs, Function<Node, Device> reader) {
    this.id = id;
    this.packs = packs;
    this.reader = reader;
  }

  public String id() {
    return id;
  }

  public CompiledPack pack() {
    return pack(id);
  }

  public CompiledPack pack(String other) {
    return packs.get().get(other);
  }

  public Device device(Node tree) {
    return reader.apply(tree);
  }

  /** A device with one transmitter. */
  Device device(Map<Key, String> values) {
    Map<String, Object> device = new LinkedHashMap<>();
    Map<String, Object> transmitter = new LinkedHashMap<>(Map.of("id", "row"));
    Dishes.vetted(values)
        .forEach(
            (key, text) ->
                (key.kind() == Key.Kind.DEVICE ? device : transmitter).put(key.word(), text));
    device.put("transmitters", List.of(transmitter));
    return device(Node.of(device, 0));
  }

  List<Expected> expected(Map<Key, String> values, boolean fields) {
    if (worked.size() > MOST_KEPT) {
      worked.clear();
    }
    return worked.computeIfAbsent(
        List.of(values, fields), key -> Workings.of(pack(), device(values), fields));
  }
}
