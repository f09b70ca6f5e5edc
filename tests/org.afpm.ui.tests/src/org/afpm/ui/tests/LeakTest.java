package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.design.MachineEditor;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class LeakTest {
  private static final int EDITORS = 50;
  private static final List<String> KEYS =
      List.of("airGap", "winding.turns", "magnet.material", "operation.speed", "solver.id");

  private static WeakReference<DesignSession> openAndClose(Path file, int round) {
    Editors.open(file);
    MachineEditor editor = (MachineEditor) Ui.page().getActiveEditor();
    DesignSession session = editor.getAdapter(DesignSession.class);
    editor.reveal(KEYS.get(round % KEYS.size()));
    session.set("Turns", Map.of("winding.turns", String.valueOf(31 + round)));
    Ui.pause(40);
    Ui.page().closeEditor(editor, false);
    return new WeakReference<>(session);
  }

  /** The images, fonts, cursors and graphics contexts that are alive. A colour holds no handle. */
  private static List<Object> resources() {
    Ui.pause(300);
    return Stream.of(Display.getCurrent().getDeviceData().objects)
        .filter(
            each ->
                each instanceof Resource resource
                    && !(resource instanceof Color)
                    && !resource.isDisposed())
        .toList();
  }

  private static long controls(Control root) {
    return 1
        + (root instanceof Composite parent
            ? Stream.of(parent.getChildren()).mapToLong(LeakTest::controls).sum()
            : 0);
  }

  private static long controls() {
    return Stream.of(Display.getCurrent().getShells()).mapToLong(LeakTest::controls).sum();
  }

  @Test
  void fiftyEditorsLeaveNothingBehind() {
    Path file = Ui.openExample("he").file();
    Ui.page().closeAllEditors(false);
    Display display = Display.getCurrent();
    display.setTracking(true);
    try {
      // The first of each page fills the shared caches of fonts and icons.
      IntStream.range(0, KEYS.size()).forEach(round -> openAndClose(file, round));
      int resources = resources().size();
      long controls = controls();
      List<WeakReference<DesignSession>> sessions =
          IntStream.range(0, EDITORS).mapToObj(round -> openAndClose(file, round)).toList();
      List<Object> left = resources();
      assertTrue(left.size() <= resources, () -> resources + " resources before, and now " + left);
      assertEquals(controls, controls());
      Ui.waitUntil(
          "the closed designs are collected",
          () -> {
            Ui.pause(500);
            System.gc();
            // The platform remembers the last part or two.
            return sessions.stream().filter(session -> session.get() != null).count() <= 2;
          });
    } finally {
      display.setTracking(false);
    }
  }
}
