package org.rfcheck.reader;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.Packs;
import org.rfcheck.pack.RulesFolder;

/**
 * The rules that documents are read with.
 *
 * @param packs loaded only if a document has to ask them
 * @param named the packs that the user named; if none, a report's citations choose
 */
public record Laws(Supplier<Packs> packs, List<String> named) {
  public static Laws builtIn() {
    AtomicReference<@Nullable Packs> loaded = new AtomicReference<>();
    return new Laws(
        () ->
            Objects.requireNonNull(
                loaded.updateAndGet(
                    known -> known == null ? new Packs(RulesFolder.builtIn()) : known)),
        List.of());
  }
}
