package org.rfcheck.engine.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One rule file as Java classes.
 *
 * @param models the classes that Drools starts from
 * @param owners for each generated class that serves one rule, that rule's place in the file
 */
public record CompiledFile(
    List<String> models, Map<String, byte[]> classes, Map<String, Integer> owners) {
  byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(classes.size());
      for (Map.Entry<String, byte[]> each : classes.entrySet()) {
        out.writeUTF(each.getKey());
        out.writeInt(models.indexOf(each.getKey()));
        out.writeInt(owners.getOrDefault(each.getKey(), -1));
        out.writeInt(each.getValue().length);
        out.write(each.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static CompiledFile fromBytes(byte[] bytes) {
    Map<Integer, String> models = new TreeMap<>();
    Map<String, byte[]> classes = new HashMap<>();
    Map<String, Integer> owners = new HashMap<>();
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      for (int left = in.readInt(); left > 0; left--) {
        String name = in.readUTF();
        models.put(in.readInt(), name);
        int owner = in.readInt();
        if (owner >= 0) {
          owners.put(name, owner);
        }
        classes.put(name, in.readNBytes(in.readInt()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    models.remove(-1);
    return new CompiledFile(List.copyOf(models.values()), classes, owners);
  }
}
