package org.afpm.ui.diagnosis;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.afpm.diagnosis.Diagnosis;
import org.afpm.io.Decimals;
import org.afpm.ui.Styles;
import org.afpm.ui.TableChooser;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for a file of traces, and hands the answer on when it closes. */
final class TracesDialog extends Dialog {
  private final Optional<TraceSource> last;
  private final Path folder;
  private final Consumer<TraceSource> chosen;
  private Text file;
  private Text probes;
  private Text tolerance;
  private Label problem;

  TracesDialog(
      Shell parent, Optional<TraceSource> last, Path folder, Consumer<TraceSource> chosen) {
    super(parent);
    this.last = last;
    this.folder = folder;
    this.chosen = chosen;
    setBlockOnOpen(false);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Diagnose Eccentricity");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).spacing(10, 6).applyTo(area);
    note(
        area,
        "No-load voltages over at least one revolution, as the oscilloscope saved them. Single coils show most.");
    file = field(area, "&Traces", last.map(source -> source.file().toString()).orElse(""));
    TableChooser.addButton(file, "Measured Traces");
    probes =
        field(area, "&Probes", last.map(source -> String.join(", ", source.probes())).orElse(""));
    probes.setMessage("from the headings, or such as: coil1, coil3, coil8, skip");
    probes.setToolTipText(
        "One name for each voltage column: coil1, coil2 and so on; A, B, C; AB, BC, CA; or skip.");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(probes);
    tolerance =
        field(
            area,
            "T&olerance",
            Decimals.brief(
                100 * last.map(TraceSource::tolerance).orElse(Diagnosis.USUAL_TOLERANCE)));
    tolerance.setToolTipText(
        "By how much sound coils, probes and magnets differ among themselves.");
    new Label(area, SWT.NONE).setText("%");
    problem = Styles.error(note(area, ""));
    return area;
  }

  @Override
  protected void okPressed() {
    try {
      Path path = folder.resolve(file.getText().strip());
      double percent = Decimals.parse(tolerance.getText().strip());
      if (!Files.isRegularFile(path)) {
        problem.setText("Choose a file of traces.");
      } else if (percent < 0 || percent > 100 * Diagnosis.MOST_TOLERANCE) {
        problem.setText(
            "The tolerance must be from 0 to "
                + Decimals.brief(100 * Diagnosis.MOST_TOLERANCE)
                + " %.");
      } else {
        TraceSource source =
            new TraceSource(
                path,
                probes.getText().isBlank() ? List.of() : List.of(probes.getText().split("[,;]")),
                percent / 100);
        super.okPressed();
        chosen.accept(source);
      }
    } catch (InvalidPathException e) {
      problem.setText("That is not the name of a file.");
    } catch (NumberFormatException e) {
      problem.setText("The tolerance " + e.getMessage() + ".");
    }
  }

  private static Label note(Composite area, String text) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults().span(3, 1).hint(520, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static Text field(Composite area, String caption, String value) {
    new Label(area, SWT.NONE).setText(caption);
    Text text = new Text(area, SWT.BORDER);
    text.setText(value);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    return text;
  }
}
