package org.rfcheck.result;

import java.util.List;
import java.util.Map;

/**
 * One rule firing, as the engine reported it. Each fact is its {@code type}, its {@code ref} if it
 * was in working memory, a line of {@code text}, and its fields.
 */
public record Firing(
    Citation citation,
    List<Map<String, Object>> matched,
    List<Map<String, Object>> added,
    List<Map<String, Object>> removed) {}
