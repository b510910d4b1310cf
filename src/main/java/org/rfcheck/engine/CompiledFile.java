package org.rfcheck.engine;

import java.util.List;
import java.util.Map;

/**
 * One rule file as Java classes.
 *
 * @param models the classes that Drools starts from
 * @param owners for each generated class that serves one rule, that rule's place in the file
 */
record CompiledFile(
    List<String> models, Map<String, byte[]> classes, Map<String, Integer> owners) {}
