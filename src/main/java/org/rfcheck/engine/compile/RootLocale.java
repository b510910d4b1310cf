package org.rfcheck.engine.compile;

import java.util.Locale;
import java.util.function.Supplier;

/** Drools changes the case of names in the default locale, which goes wrong in Turkish. */
public final class RootLocale {
  private RootLocale() {}

  public static <T> T during(Supplier<T> work) {
    return defaultIsHarmless() ? work.get() : swapped(work);
  }

  /**
   * Shares a lock with the swap, so that another thread's temporary swap is not taken for the
   * default.
   */
  private static synchronized boolean defaultIsHarmless() {
    return "I".toLowerCase(Locale.getDefault()).equals("i");
  }

  private static synchronized <T> T swapped(Supplier<T> work) {
    Locale before = Locale.getDefault();
    Locale display = Locale.getDefault(Locale.Category.DISPLAY);
    Locale format = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.ROOT);
    try {
      return work.get();
    } finally {
      Locale.setDefault(before);
      Locale.setDefault(Locale.Category.DISPLAY, display);
      Locale.setDefault(Locale.Category.FORMAT, format);
    }
  }
}
