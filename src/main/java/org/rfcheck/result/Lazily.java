package org.rfcheck.result;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** Lists that work out an item only when it is read. */
public final class Lazily {
  private Lazily() {}

  public static <S, T> List<T> map(List<S> items, Function<S, T> function) {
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
