package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.charts.Chart;
import org.afpm.model.design.Design;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Projects;
import org.afpm.ui.ShownRun;
import org.afpm.ui.design.MachineEditor;
import org.afpm.ui.design.start.Example;
import org.afpm.ui.forms.ParameterForm;
import org.afpm.ui.widgets.ChartCanvas;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Drives the running workbench from its UI thread, as a user would. */
public final class Ui {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private Ui() {}

  public static IWorkbenchPage page() {
    return Editors.page();
  }

  /** The folder of the tests' project, which is emptied after each test. */
  public static Path folder() {
    return Projects.open("Test", Optional.empty()).getLocation().toPath();
  }

  public static Design example(String name) {
    return Example.all().stream()
        .filter(example -> example.name().equals(name))
        .findFirst()
        .orElseThrow()
        .design();
  }

  /** Copies an example into the tests' project, and opens it. */
  public static DesignSession openExample(String name) {
    return ActiveDesign.of(Editors.openNew(folder(), name, example(name))).orElseThrow();
  }

  /** Runs a command as soon as it is enabled. */
  public static void execute(String command) {
    if (dialogs().isEmpty()) {
      activate();
    }
    waitUntil(
        command + " is enabled",
        PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(command)::isEnabled);
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      throw new AssertionError(command + " did not run", e);
    }
  }

  /** Opens an analysis's form, as its entry in the menu does, and returns that. */
  public static Shell analyse(String id, String name) {
    activate();
    Command command =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand("org.afpm.ui.analyse");
    waitUntil("analyses are enabled", command::isEnabled);
    try {
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand(
              ParameterizedCommand.generateCommand(command, Map.of("analysis", id)), null);
    } catch (CommandException e) {
      throw new AssertionError(id + " did not open", e);
    }
    return dialog(name);
  }

  /** The field of an option or a parameter in a dialog. */
  public static Text text(Shell dialog, String key) {
    return find(dialog, Text.class, text -> key.equals(text.getData(ParameterForm.KEY)));
  }

  /** Waits for a chart with a title. */
  public static Chart chart(String title) {
    return find(
            window(),
            ChartCanvas.class,
            canvas -> canvas.chart().filter(chart -> chart.title().equals(title)).isPresent())
        .chart()
        .orElseThrow();
  }

  /** Handles events until the condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    Instant end = Instant.now().plus(PATIENCE);
    Runnable wake = () -> {};
    while (!condition.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(end), () -> "Gave up waiting until " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(20, wake);
        display.sleep();
      }
    }
  }

  /** Handles events for a while. */
  public static void pause(int milliseconds) {
    Instant end = Instant.now().plusMillis(milliseconds);
    waitUntil("the pause ends", () -> Instant.now().isAfter(end));
  }

  /** The workbench's window. */
  public static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Activates the window, as a window manager would at the start and after a dialog. */
  public static void activate() {
    window().forceActive();
    window().notifyListeners(SWT.Activate, new Event());
  }

  /** Waits for a dialog whose title begins with the text. */
  public static Shell dialog(String title) {
    Supplier<Optional<Shell>> found =
        () ->
            Stream.of(Display.getCurrent().getShells())
                .filter(
                    shell ->
                        shell != window() && shell.isVisible() && shell.getText().startsWith(title))
                .findFirst();
    waitUntil("the dialog " + title + " opens", () -> found.get().isPresent());
    return found.get().orElseThrow();
  }

  /** The visible controls of a type within a control. */
  public static <T extends Control> Stream<T> all(Control root, Class<T> type) {
    Stream<T> own = Stream.of(root).filter(type::isInstance).map(type::cast);
    return !root.getVisible()
        ? Stream.empty()
        : root instanceof Composite parent
            ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(child -> all(child, type)))
            : own;
  }

  /** Waits for a visible control. */
  public static <T extends Control> T find(Control root, Class<T> type, Predicate<T> test) {
    waitUntil(
        "a matching " + type.getSimpleName() + " shows", () -> all(root, type).anyMatch(test));
    return all(root, type).filter(test).findFirst().orElseThrow();
  }

  /** Waits for a visible label that holds the text. */
  public static Label label(Control root, String text) {
    waitUntil(
        "a label says " + text,
        () -> all(root, Label.class).anyMatch(label -> label.getText().contains(text)));
    return find(root, Label.class, label -> label.getText().contains(text));
  }

  public static void click(Control root, String button) {
    find(
            root,
            Button.class,
            each -> each.isEnabled() && each.getText().replace("&", "").contains(button))
        .notifyListeners(SWT.Selection, new Event());
  }

  /** The input for a key in the machine editor in front, on whichever page it is. */
  public static <T extends Control> T field(String key, Class<T> type) {
    ((MachineEditor) page().getActiveEditor()).reveal(key);
    return find(window(), type, control -> key.equals(control.getData(ParameterForm.KEY)));
  }

  /** Replaces a field's text key by key, and presses Enter. */
  public static void type(String key, String text) {
    Text input = field(key, Text.class);
    input.setText("");
    text.chars().forEach(character -> input.append(Character.toString(character)));
    input.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Waits until the design's own solver has given its figures for the design as it is. */
  public static ShownRun solved(DesignSession session) {
    waitUntil(
        "the design is solved",
        () ->
            session
                .latestRun()
                .filter(
                    shown ->
                        shown.stale().isEmpty()
                            && shown.run().solver().equals(session.design().getSolver().getId()))
                .isPresent());
    return session.latestRun().orElseThrow();
  }

  /**
   * Reads the whole log, from the start of the product. The test harness logs notes of its own, of
   * severity 1.
   */
  static void assertNoLoggedFault() throws IOException {
    Path log = Platform.getLogFileLocation().toPath();
    String entries = Files.exists(log) ? Files.readString(log) : "";
    assertFalse(Pattern.compile("!ENTRY \\S+ [24] ").matcher(entries).find(), entries);
  }

  /** The dialogs that are open. */
  static List<Shell> dialogs() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell != window() && shell.isVisible() && !shell.getText().isEmpty())
        .toList();
  }

  /** Switches to the dark theme and back, which restyles every widget that was ever made. */
  static void switchThemes() {
    IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    for (String theme : List.of("e4_dark", "e4_default")) {
      pause(300);
      themes.setTheme("org.eclipse.e4.ui.css.theme." + theme, false);
    }
  }

  /** Selects a row as a click does, which also puts GTK's cursor on it. */
  static void click(Table table, int row) {
    table.setFocus();
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
    pause(300);
  }
}
