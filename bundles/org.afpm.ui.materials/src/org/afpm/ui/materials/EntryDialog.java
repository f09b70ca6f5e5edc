package org.afpm.ui.materials;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.afpm.materials.LibraryDraft;
import org.afpm.materials.LibraryFile;
import org.afpm.materials.MaterialKind;
import org.afpm.ui.Controls;
import org.afpm.ui.Projects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the library of a new entry, and for its name and kind where they are open. */
final class EntryDialog extends Dialog {
  private final String title;
  private final List<LibraryFile> targets;
  private final Optional<String> proposal;
  private final boolean asksKind;
  private LibraryFile library;
  private String name;
  private MaterialKind kind = MaterialKind.STEEL;

  EntryDialog(
      Shell parent, String title, Shelf shelf, Optional<String> proposal, boolean asksKind) {
    super(parent);
    this.title = title;
    this.targets = shelf.targets(Projects.selectedFolder());
    this.proposal = proposal;
    this.asksKind = asksKind;
    library = targets.get(0);
    name = proposal.orElse("");
  }

  LibraryFile library() {
    return library;
  }

  String name() {
    return name;
  }

  MaterialKind kind() {
    return kind;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    if (proposal.isPresent()) {
      new Label(area, SWT.NONE).setText("&Name");
      Text text = Controls.wide(new Text(area, SWT.BORDER));
      text.setText(name);
      text.selectAll();
      text.addListener(
          SWT.Modify,
          event -> {
            name = text.getText();
            validate();
          });
    }
    if (asksKind) {
      choice(
          area,
          "&Kind",
          List.of(MaterialKind.values()),
          MaterialKind::word,
          chosen -> kind = chosen);
    }
    choice(area, "&Library", targets, Shelf::label, chosen -> library = chosen);
    return area;
  }

  /** A labelled list with its first item chosen. */
  static <T> void choice(
      Composite parent, String label, List<T> items, Function<T, String> text, Consumer<T> chosen) {
    Combo combo =
        Controls.wide(Controls.choice(parent, label, items.stream().map(text).toList()), 260);
    combo.addListener(SWT.Selection, event -> chosen.accept(items.get(combo.getSelectionIndex())));
  }

  @Override
  public void create() {
    super.create();
    validate();
  }

  private void validate() {
    getButton(IDialogConstants.OK_ID)
        .setEnabled(proposal.isEmpty() || LibraryDraft.nameFault(name).isEmpty());
  }
}
