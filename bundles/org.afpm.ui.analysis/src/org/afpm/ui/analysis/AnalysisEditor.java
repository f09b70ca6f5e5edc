package org.afpm.ui.analysis;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.OptionValues;
import org.afpm.io.table.CsvText;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.project.Inputs;
import org.afpm.project.RunFormat;
import org.afpm.project.RunStore;
import org.afpm.project.StoredAnalysis;
import org.afpm.project.StoredRun;
import org.afpm.solver.Contribution;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Table;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.Controls;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Projects;
import org.afpm.ui.ReadOnlyEditor;
import org.afpm.ui.ShownRun;
import org.afpm.ui.Styles;
import org.afpm.ui.TransientInput;
import org.afpm.ui.forms.Banner;
import org.afpm.ui.widgets.SaveDialog;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Shows a stored analysis without solving, also without its plug-in, and says when it is stale. */
public final class AnalysisEditor extends ReadOnlyEditor {
  static final String ID = "org.afpm.ui.rating.analysis";

  private Banner banner;
  private RunStore store;
  private StoredRun stored;
  private StoredAnalysis analysis;

  /** What is wrong with the findings, whatever happens to the design and the files. */
  private Optional<String> lasting = Optional.empty();

  private Optional<String> said = Optional.empty();
  private Design compared;

  /** Findings that could not be saved, and why. */
  record Unstored(StoredRun run, RunStore store, String reason) implements TransientInput {
    @Override
    public String getName() {
      return run.source();
    }

    @Override
    public String getToolTipText() {
      return reason;
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = Styles.page(Controls.pile(parent));
    banner = new Banner(page);
    FindingsPanel findings = Controls.fill(new FindingsPanel(page, true));
    try {
      read();
    } catch (InvalidInputException e) {
      findings.say(e.getMessage());
      return;
    }
    setPartName(analysis.name() + ": " + stem());
    findings.show(analysis.findings());
    createFooter(page);
    markIfStale();
    ActiveDesign.follow(
        page,
        front ->
            openDesign().filter(design -> design != compared).ifPresent(design -> markIfStale()));
    // Its files are edited in other programs, from which the user returns to the window.
    Shell window = getSite().getShell();
    Listener returned = event -> markIfStale();
    window.addListener(SWT.Activate, returned);
    page.addListener(SWT.Dispose, event -> window.removeListener(SWT.Activate, returned));
  }

  private void read() {
    if (getEditorInput() instanceof Unstored unstored) {
      store = unstored.store();
      stored = unstored.run();
      lasting = Optional.of(unstored.reason());
    } else {
      Path file = Editors.file(getEditorInput());
      store = RunStore.of(file);
      stored = RunFormat.read(file);
    }
    analysis =
        stored
            .analysis()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        getPartName()
                            + " is a plain run. End its name in "
                            + RunFormat.EXTENSION
                            + "."));
    lasting = lasting.or(() -> stored.outdated(Contributions.installed()));
  }

  private void createFooter(Composite page) {
    Composite row = Controls.wide(new Composite(page, SWT.NONE), 100);
    RowLayoutFactory.fillDefaults().margins(8, 4).center(true).spacing(6).wrap(true).applyTo(row);
    Controls.button(row, "Options…", this::again)
        .setToolTipText(
            Styles.literal(
                analysis.options().entrySet().stream()
                    .filter(each -> !each.getValue().isEmpty())
                    .map(each -> each.getKey() + " = " + each.getValue())
                    .collect(Collectors.joining("\n"))));
    if (analysis.runs().size() == 2) {
      Controls.button(
          row,
          "Compare the Runs",
          () ->
              Editors.open(
                  new ComparisonInput(
                      store.folder().resolve(analysis.runs().get(0)),
                      store.folder().resolve(analysis.runs().get(1))),
                  ComparisonInput.EDITOR));
    }
    analysis
        .findings()
        .tables()
        .forEach(
            (key, table) ->
                Controls.button(
                    row, Styles.literal(table.label()) + " as CSV…", () -> save(key, table)));
    Styles.muted(new Label(row, SWT.NONE))
        .setText(Styles.literal(stored.run().solver() + " · " + ShownRun.localTime(stored.time())));
  }

  private void save(String key, Table table) {
    SaveDialog.save(
        getSite().getShell(),
        stem() + "-" + key,
        "csv",
        () -> CsvText.of(table).getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Opens the form with the stored options, for the design as it is now. A solver that was chosen
   * in place of the design's stays.
   */
  private void again() {
    Optional<String> chosen =
        Optional.of(stored.run().solver())
            .filter(id -> !id.equals(stored.design().getSolver().getId()));
    if (ActiveDesign.of(designFile()).isEmpty()) {
      Editors.open(designFile());
    }
    ActiveDesign.of(designFile())
        .ifPresent(
            session ->
                AnalysisDialog.open(
                    session, analysis.id(), Optional.of(analysis.options()), chosen));
  }

  private void markIfStale() {
    Optional<String> change = change();
    Optional<String> reason =
        lasting.or(() -> analysis.changedFile(store.designs())).or(() -> change);
    if (!reason.equals(said)) {
      said = reason;
      reason.ifPresentOrElse(this::announce, banner::hide);
    }
  }

  private void announce(String reason) {
    if (Contributions.installed().find(ContributionKind.ANALYSIS, analysis.id()).isPresent()) {
      banner.show(reason, new Banner.Choice("Compute Again…", this::again));
    } else {
      banner.show(reason);
    }
  }

  private Optional<String> change() {
    try {
      compared = openDesign().orElseGet(() -> ModelFormat.DESIGN.read(designFile()));
      // The two may hold the options of different solvers.
      List<Contribution> owners =
          Contributions.installed().all().stream()
              .filter(each -> ContributionKind.of(each).inDesign())
              .toList();
      return Inputs.same(
              OptionValues.pinned(stored.design(), owners), OptionValues.pinned(compared, owners))
          ? Optional.empty()
          : Optional.of("The design has changed since this was computed.");
    } catch (InvalidInputException e) {
      return Optional.of(e.getMessage());
    }
  }

  private Optional<Design> openDesign() {
    return ActiveDesign.of(designFile()).map(DesignSession::design);
  }

  private Path designFile() {
    return Projects.file(store.designs(), stored.source(), "");
  }

  private String stem() {
    return stored.source().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  public void setFocus() {
    banner.getParent().setFocus();
    if (analysis != null) {
      markIfStale();
    }
  }
}
