package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.engine.Product;
import org.afpm.solver.machine.Topology;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Projects;
import org.afpm.ui.Styles;
import org.afpm.ui.design.start.Tile;
import org.afpm.ui.forms.ParameterForm;
import org.afpm.ui.widgets.PictureCanvas;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class WindowTest {
  /** The entries of a menu and of all its submenus. */
  private static List<String> entries(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    Ui.pause(10);
    List<String> entries = new ArrayList<>();
    for (MenuItem item : menu.getItems()) {
      if ((item.getStyle() & SWT.SEPARATOR) == 0) {
        entries.add(item.getText().replace("&", "").split("\t")[0]);
        entries.addAll(item.getMenu() == null ? List.of() : entries(item.getMenu()));
      }
    }
    menu.notifyListeners(SWT.Hide, new Event());
    return entries;
  }

  private static void assertNothingOfTheIde(List<String> entries) {
    assertEquals(
        List.of(),
        entries.stream()
            .filter(
                entry ->
                    entry.matches(
                        "(Team|Compare With|Replace With|Build|Navigate|Show In|Convert Line|Restore from|Source|Other|Eclipse).*"))
            .toList());
  }

  @Test
  void theMenusHoldOnlyTheProductsEntries() throws PartInitException {
    DesignSession session = Ui.openExample("he");
    assertEquals(
        List.of("File", "Edit", "Design", "View", "Help"),
        Stream.of(Ui.window().getMenuBar().getItems())
            .map(item -> item.getText().replace("&", ""))
            .filter(name -> !name.equals("Tools"))
            .toList());
    List<String> main = entries(Ui.window().getMenuBar());
    assertTrue(main.containsAll(List.of("Machine…", "Runs", "Compare…")), main::toString);
    assertNothingOfTheIde(main);

    ((ISetSelectionTarget) Ui.page().showView("org.afpm.ui.projects"))
        .selectReveal(new StructuredSelection(Projects.resource(session.file()).orElseThrow()));
    List<String> popup =
        entries(
            Ui.find(
                    Ui.window(),
                    Tree.class,
                    tree -> tree.getItemCount() > 0 && tree.getItem(0).getText().equals("Test"))
                .getMenu());
    assertTrue(popup.containsAll(List.of("Open", "Copy", "Delete", "Compare…")), popup::toString);
    assertNothingOfTheIde(popup);

    assertEquals(
        List.of(),
        Stream.of(PlatformUI.getWorkbench().getPreferenceManager().getRootSubNodes())
            .map(IPreferenceNode::getId)
            .filter(id -> !id.startsWith("org.afpm."))
            .toList());
  }

  @Test
  void oneClickOnTheWelcomePageLeadsToAResult() {
    Ui.execute("org.afpm.ui.showWelcome");
    Ui.find(Ui.window(), Tile.class, tile -> tile.title().startsWith("He "))
        .notifyListeners(SWT.Selection, new Event());
    DesignSession session = ActiveDesign.get().orElseThrow();
    assertTrue(session.file().endsWith("My machines/he.afpm"));
    assertEquals(42.7, Ui.solved(session).run().result().value("torque.mean"), 1);
  }

  @Test
  void theWizardMakesAValidMachineOfEachTopology() {
    Map<String, Topology> tiles =
        Map.of(
            "Single-sided",
            Topology.SINGLE_SIDED,
            "Double stator",
            Topology.DOUBLE_STATOR,
            "YASA",
            Topology.YASA,
            "Torus NN",
            Topology.TORUS_NN,
            "Torus NS",
            Topology.TORUS_NS,
            "Coreless",
            Topology.CORELESS);
    tiles.forEach(
        (title, topology) -> {
          Ui.execute("org.afpm.ui.newMachine");
          Shell wizard = Ui.dialog("New Machine");
          Ui.find(wizard, Tile.class, tile -> tile.title().equals(title))
              .notifyListeners(SWT.Selection, new Event());
          Ui.click(wizard, "Finish");
          assertEquals(
              topology,
              ActiveDesign.get().flatMap(DesignSession::machine).orElseThrow().topology());
          Ui.page().closeAllEditors(false);
          Ui.activate();
        });
  }

  @Test
  void theWizardExplainsAnImpossibleMachineAndCreatesNothing() {
    Ui.execute("org.afpm.ui.newMachine");
    Shell wizard = Ui.dialog("New Machine");
    Ui.find(wizard, Text.class, text -> "poles".equals(text.getData(ParameterForm.KEY)))
        .setText("7");
    Ui.click(wizard, "Finish");
    Ui.find(wizard, Text.class, text -> text.getText().contains("poles is 7"));
    assertEquals(0, ResourcesPlugin.getWorkspace().getRoot().getProjects().length);
  }

  @Test
  void theDarkThemeReachesTheEditor() {
    Ui.openExample("he");
    IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    Text field = Ui.field("airGap", Text.class);
    assertFalse(Styles.isDark(field.getParent()));
    themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
    try {
      assertTrue(Styles.isDark(field) && field.getForeground().getRGB().getHSB()[2] > 0.8);
      assertEquals(
          List.of(),
          Ui.all(Ui.window(), PictureCanvas.class)
              .filter(canvas -> !Styles.isDark(canvas))
              .toList());
    } finally {
      themes.setTheme("org.eclipse.e4.ui.css.theme.e4_default", false);
    }
  }

  @Test
  void helpNamesTheVersionAndTheShortcuts() {
    Ui.execute("org.afpm.app.about");
    Ui.label(Ui.dialog("About AFPM Workbench"), "Version " + Product.VERSION).getShell().close();
    Ui.activate();
    Ui.execute("org.afpm.app.shortcuts");
    Ui.label(Ui.dialog("Keyboard Shortcuts"), "New Machine");
  }
}
