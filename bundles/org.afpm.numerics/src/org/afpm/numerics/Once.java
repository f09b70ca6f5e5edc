package org.afpm.numerics;

import java.util.function.Supplier;

/** A value that the first thread to ask for it computes, and that all others then share. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> source;
  private T value;

  public Once(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
