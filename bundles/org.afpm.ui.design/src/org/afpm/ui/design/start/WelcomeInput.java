package org.afpm.ui.design.start;

import org.afpm.ui.TransientInput;

/** The input of the welcome page. It is not kept over a restart. */
record WelcomeInput() implements TransientInput {
  @Override
  public String getName() {
    return "Welcome";
  }

  @Override
  public String getToolTipText() {
    return getName();
  }
}
