package org.afpm.ui.design.start;

import java.util.List;
import java.util.Map;
import org.afpm.engine.Product;
import org.afpm.ui.Commands;
import org.afpm.ui.Controls;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Projects;
import org.afpm.ui.ReadOnlyEditor;
import org.afpm.ui.Styles;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.commands.ICommandService;

/** The first page: the ways to a new machine, and the examples, one click from their results. */
public final class WelcomeEditor extends ReadOnlyEditor {
  private static final String ID = "org.afpm.ui.welcome";

  /** Commands that start a design. Those of absent bundles are left out. */
  private static final List<String> COMMANDS =
      List.of("org.afpm.ui.newMachine", "org.afpm.ui.sizing.wizard", "org.afpm.ui.openFile");

  private Composite content;

  public static void open() {
    Editors.open(new WelcomeInput(), ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    content = Controls.scrolling(parent);
    Styles.page(content.getParent());
    GridLayoutFactory.fillDefaults().margins(28, 20).spacing(0, 10).applyTo(content);
    Styles.title(new Label(content, SWT.NONE)).setText(Product.NAME);
    paragraph(
        "Describe an axial-flux machine, and see its field, EMF, torque and losses while you type.");
    Composite buttons = row();
    COMMANDS.stream()
        .map(getSite().getService(ICommandService.class)::getCommand)
        .filter(Command::isDefined)
        .forEach(command -> addButton(buttons, command));
    Label heading = Styles.heading(new Label(content, SWT.NONE));
    heading.setText("Start from an example");
    GridDataFactory.fillDefaults().indent(0, 8).applyTo(heading);
    paragraph("A click copies the machine into your project and solves it.");
    Composite gallery = row();
    for (Starter example : Starter.examples()) {
      example.createTile(gallery).addListener(SWT.Selection, event -> start(example));
    }
  }

  private static void start(Starter example) {
    Errors.attempt(
        "Open Example",
        () ->
            Editors.openNew(
                Projects.currentFolder(), example.name(), example.design().apply(Map.of())));
  }

  private void paragraph(String text) {
    Styles.muted(Controls.wide(new Label(content, SWT.WRAP))).setText(text);
  }

  private Composite row() {
    Composite row = new Composite(content, SWT.WRAP);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(10).applyTo(row);
    Controls.wide(row);
    return row;
  }

  private void addButton(Composite parent, Command command) {
    Button button = Controls.button(parent, "", () -> Commands.execute(getSite(), command.getId()));
    ImageDescriptor icon =
        getSite().getService(ICommandImageService.class).getImageDescriptor(command.getId());
    if (icon != null) {
      button.setImage(new LocalResourceManager(JFaceResources.getResources(), button).create(icon));
    }
    SafeRunner.run(() -> button.setText(" " + command.getName().replace("…", "") + "…"));
  }

  @Override
  public void setFocus() {
    content.setFocus();
  }
}
