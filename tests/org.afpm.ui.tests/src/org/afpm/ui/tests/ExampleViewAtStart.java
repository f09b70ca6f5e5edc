package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Map;
import org.afpm.engine.PluginFolder;
import org.afpm.ui.DesignSession;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The build runs this after {@link ReleasedWorkspace}, in a start with the jar that {@link
 * ExamplePluginsTest} built.
 */
@Order(Integer.MAX_VALUE)
@ExtendWith(CleanWorkbench.class)
class ExampleViewAtStart {
  @Test
  void theViewFollowsAndEditsTheDesign() throws PartInitException {
    assumeFalse(PluginFolder.standard().jars().isEmpty());
    IViewPart view = Ui.page().showView("com.example.afpm.burst");
    Ui.label(Ui.window(), "Open a design to see it here");
    DesignSession session = Ui.openExample("he");
    session.set("Weaken", Map.of("solver.id", "mec", "burst.strength", "1"));
    Ui.label(Ui.window(), "and 1.00 are allowed");
    Ui.click(Ui.window(), "Slow Down");
    assertEquals(1350 * Math.PI / 30, session.machine().orElseThrow().operation().speed(), 1e-9);
    session.set("Spoil", Map.of("airGap", "-1"));
    Ui.label(Ui.window(), "This appears once");
    Ui.page().hideView(view);
  }
}
