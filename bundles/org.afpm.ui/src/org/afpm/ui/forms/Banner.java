package org.afpm.ui.forms;

import java.util.stream.Stream;
import org.afpm.ui.Controls;
import org.afpm.ui.Styles;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A strip across an editor with a message and buttons. It takes no room while it is hidden. */
public final class Banner extends Composite {
  /** A button, and what it does. */
  public record Choice(String label, Runnable action) {}

  /** The parent must have a grid layout. */
  public Banner(Composite parent) {
    super(parent, SWT.NONE);
    Styles.notice(this);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
    setVisible(false);
  }

  public void show(String message, Choice... choices) {
    Stream.of(getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults().numColumns(1 + choices.length).margins(12, 5).applyTo(this);
    Label text = Controls.field(new Label(this, SWT.WRAP), 100);
    text.setText(Styles.literal(message));
    for (Choice choice : choices) {
      Controls.button(this, choice.label(), choice.action());
    }
    include(true);
  }

  public void hide() {
    if (getVisible()) {
      include(false);
    }
  }

  private void include(boolean shown) {
    Controls.include(this, shown);
    getParent().layout(true, true);
  }
}
