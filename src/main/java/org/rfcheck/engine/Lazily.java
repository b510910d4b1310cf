package org.rfcheck.engine;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** Lists that work out an item only when it is read. */
final class Lazily {
  private Lazily() {}

  static <S, T> List<T> map(List<S> items, Function<S, T> function) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return function.apply(items.get(index));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }
}
