package org.afpm.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Control;

/** Listeners that last as long as the controls that own them. */
public final class Listeners {
  private final List<Runnable> all = new CopyOnWriteArrayList<>();

  public void add(Control owner, Runnable listener) {
    all.add(listener);
    owner.addDisposeListener(event -> all.remove(listener));
  }

  /** Calls each listener. One that fails is logged, and does not stop the others. */
  public void fire() {
    for (Runnable listener : all) {
      if (all.contains(listener)) {
        SafeRunner.run(listener::run);
      }
    }
  }
}
