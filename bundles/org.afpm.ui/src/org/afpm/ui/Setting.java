package org.afpm.ui;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's preferences that are switches. Each is on until it is turned off. */
public enum Setting {
  /** Solve with an instant solver after each edit. */
  LIVE_ESTIMATE("liveEstimate"),
  /** Solve with the design's own solver when typing pauses. */
  LIVE_SOLVE("liveSolve");

  /** The store of all settings. */
  public static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.afpm.ui");

  static {
    for (Setting setting : values()) {
      STORE.setDefault(setting.key, true);
    }
  }

  private final String key;

  Setting(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }

  public boolean isOn() {
    return STORE.getBoolean(key);
  }
}
