package org.rfcheck.web.work;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.InputLimits;

/**
 * The JSON of a request, a job or a reply. What is missing or of the wrong shape reads as empty.
 */
public record JsonFields(JsonNode json) {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  public static JsonFields of(String text) {
    try {
      return new JsonFields(MAPPER.readTree(text));
    } catch (JsonProcessingException e) {
      throw new BadInputException("rfcheck", 0, "the request is not valid JSON");
    }
  }

  public String text(String key) {
    return json.path(key).isValueNode() && !json.path(key).isNull() ? json.path(key).asText() : "";
  }

  public int number(String key) {
    return json.path(key).asInt();
  }

  public boolean has(String key) {
    return json.hasNonNull(key);
  }

  public List<String> texts(String key) {
    return json.path(key).valueStream().map(JsonNode::asText).toList();
  }

  public Map<String, String> textMap(String key) {
    Map<String, String> textMap = new TreeMap<>();
    json.path(key)
        .properties()
        .forEach(entry -> textMap.put(entry.getKey(), entry.getValue().asText()));
    return textMap;
  }

  /** A value as a tree of maps, lists and strings. */
  public Object tree(String key) {
    return tree(json.path(key), 0);
  }

  private static Object tree(JsonNode node, int depth) {
    if (depth > InputLimits.NESTING) {
      throw new BadInputException("rfcheck", 0, "the request is nested too deeply");
    }
    if (node.isObject()) {
      Map<String, Object> map = new LinkedHashMap<>();
      node.properties()
          .forEach(entry -> map.put(entry.getKey(), tree(entry.getValue(), depth + 1)));
      return map;
    }
    return node.isArray()
        ? node.valueStream().map(item -> tree(item, depth + 1)).toList()
        : node.asText("");
  }
}
