package org.rfcheck.engine.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One rule file as Java classes.
 *
 * @param models the classes that Drools starts from
 * @param classes the bytes of each class, or none if the classes are in the jar
 * @param owners for each generated class that serves one rule, that rule's place in the file
 */
public record CompiledFile(
    List<String> models, Map<String, byte[]> classes, Map<String, Integer> owners) {
  CompiledFile withoutClasses() {
    return new CompiledFile(models, Map.of(), owners);
  }

  byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(models.size());
      for (String model : models) {
        out.writeUTF(model);
      }
      out.writeInt(classes.size());
      for (Map.Entry<String, byte[]> each : classes.entrySet()) {
        out.writeUTF(each.getKey());
        out.writeInt(each.getValue().length);
        out.write(each.getValue());
      }
      out.writeInt(owners.size());
      for (Map.Entry<String, Integer> each : owners.entrySet()) {
        out.writeUTF(each.getKey());
        out.writeInt(each.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static CompiledFile fromBytes(byte[] bytes) {
    List<String> models = new ArrayList<>();
    Map<String, byte[]> classes = new HashMap<>();
    Map<String, Integer> owners = new HashMap<>();
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      for (int left = in.readInt(); left > 0; left--) {
        models.add(in.readUTF());
      }
      for (int left = in.readInt(); left > 0; left--) {
        classes.put(in.readUTF(), in.readNBytes(in.readInt()));
      }
      for (int left = in.readInt(); left > 0; left--) {
        owners.put(in.readUTF(), in.readInt());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new CompiledFile(models, classes, owners);
  }
}
