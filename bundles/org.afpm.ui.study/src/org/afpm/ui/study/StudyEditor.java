package org.afpm.ui.study;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.afpm.engine.Engine;
import org.afpm.io.UserFiles;
import org.afpm.model.ModelFormat;
import org.afpm.model.Problem;
import org.afpm.model.Quantity;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.project.Inputs;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.study.ResultFiles;
import org.afpm.study.Studies;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudySummary;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.ModelEditor;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.handlers.IHandlerService;

/** Edits a study, runs it, and shows its results as they come. */
public final class StudyEditor extends ModelEditor<Study> {
  private static final int PAUSE_MILLISECONDS = 400;
  private static final int TICKS = 1000;

  /**
   * Each such time that showing the rows takes, they sit out one pause, which leaves the cores to
   * the study.
   */
  private static final long NANOS_A_SKIP = 30_000_000;

  private static final int MOST_SKIPS = 6;

  private final Runnable check = this::check;
  private Engine engine;
  private Button button;
  private ProgressBar bar;
  private Label status;
  private CTabFolder tabs;
  private SetupPage setup;
  private ResultsPage results;

  /** Of the study as it is edited; empty while it has a problem. */
  private Optional<StudyPlan> plan = Optional.empty();

  /** The base design in its editor, if that shows something else than the file holds. */
  private Optional<DesignSession> unsaved = Optional.empty();

  private String problem = "";
  private Optional<RowStore> store = Optional.empty();
  private Optional<StudyRun> run = Optional.empty();
  private Optional<Job> loading = Optional.empty();
  private boolean complete;

  /** The solver and design whose results the lists offer. */
  private String probed = "";

  public StudyEditor() {
    super(Studies.FORMAT);
  }

  @Override
  protected void createContent(Composite parent) {
    engine = Projects.engine(file().getParent());
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    createHeader(page);
    tabs = Styles.tabs(new CTabFolder(page, SWT.TOP));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    setup = new SetupPage(tabs, document(), engine);
    results = new ResultsPage(tabs, this::openDesign);
    addTab("Setup", setup.control());
    addTab("Results", results);
    tabs.setSelection(0);
    document().onChange(page, () -> page.getDisplay().timerExec(PAUSE_MILLISECONDS, check));
    page.addDisposeListener(
        event -> {
          page.getDisplay().timerExec(-1, check);
          run.ifPresent(StudyRun::stop);
          loading.ifPresent(Job::cancel);
        });
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            "org.afpm.ui.run",
            new AbstractHandler() {
              @Override
              public Object execute(ExecutionEvent event) {
                start();
                return null;
              }
            });
    check();
    loadResults();
  }

  /** The base design may have changed in another editor. */
  @Override
  public void setFocus() {
    super.setFocus();
    if (tabs != null) {
      tabs.getDisplay().timerExec(0, check);
    }
  }

  @Override
  protected Optional<String> unsavable() {
    return Optional.of(setup.refused())
        .filter(refused -> !refused.isEmpty())
        .map(
            refused ->
                "The study was not saved, because a field cannot be stored as it is.\n"
                    + Problem.describe(refused));
  }

  /** A copy in another folder still varies the same design. */
  @Override
  public void saveAs(Path target) {
    if (plan.isPresent() && !target.getParent().equals(file().getParent())) {
      String moved = Studies.reference(target, Studies.designFile(document().model(), file()));
      document().edit("Move Study", study -> study.setDesign(moved));
    }
    super.saveAs(target);
  }

  private void createHeader(Composite page) {
    Composite header = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).spacing(10, 0).applyTo(header);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    button = new Button(header, SWT.PUSH);
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(button);
    button.addListener(SWT.Selection, event -> run.ifPresentOrElse(StudyRun::stop, this::start));
    status = new Label(header, SWT.WRAP);
    status.setData(ParameterForm.KEY, "status");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    bar = new ProgressBar(header, SWT.NONE);
    bar.setMaximum(TICKS);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(bar);
  }

  private void addTab(String title, Control control) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(control);
  }

  private ResultFiles files() {
    return new ResultFiles(Studies.resultsFile(file()));
  }

  private void check() {
    if (tabs.isDisposed()) {
      return;
    }
    plan = Optional.empty();
    unsaved = Optional.empty();
    try {
      Problem.refuse(setup.refused());
      Study study = document().model();
      Path designFile = Studies.designFile(study, file());
      Design base = ModelFormat.DESIGN.read(designFile);
      engine = Projects.engine(designFile.getParent());
      unsaved =
          ActiveDesign.of(designFile)
              .filter(open -> !Inputs.same(engine.pinned(open.design()), engine.pinned(base)));
      offerFigures(study, base);
      plan = Optional.of(StudyPlan.of(study, base, engine));
      problem = "";
    } catch (InvalidInputException e) {
      problem = e.getMessage();
    }
    results.setNotice(
        store
            .flatMap(RowStore::outdated)
            .orElse(
                stale()
                    ? "These results are of an earlier version of the study or its design."
                    : ""));
    showState();
  }

  /** Only a solve tells which results a solver gives. */
  private void offerFigures(Study study, Design base) {
    String solver =
        study.getSolver().equals(Quantity.AUTO) ? base.getSolver().getId() : study.getSolver();
    if (!probed.equals(solver + study.getDesign())) {
      String asked = solver + study.getDesign();
      probed = asked;
      Engine own = engine;
      Design copy = EcoreUtil.copy(base);
      Jobs.detach(
          "Results of " + solver,
          () -> {
            List<String> keys = Studies.figures(copy, solver, own);
            Jobs.onUiThread(
                () -> {
                  if (!tabs.isDisposed() && probed.equals(asked)) {
                    setup.offer(keys);
                  }
                });
          });
    }
  }

  private boolean stale() {
    return plan.isPresent()
        && store
            .filter(
                rows ->
                    rows.outdated().isPresent()
                        || !plan.get().input().continues(rows.plan().input()))
            .isPresent();
  }

  private void showState() {
    long rows = store.map(each -> each.ask(StudySummary::rows)).orElse(0L);
    String tally = store.map(each -> each.ask(StudySummary::tally)).orElse("");
    String verdicts = store.map(each -> each.ask(StudySummary::verdicts)).orElse("");
    boolean fresh = rows == 0 || stale();
    boolean done =
        complete && plan.map(StudyPlan::size).equals(store.map(each -> each.plan().size()));
    button.setText(run.isPresent() ? "Stop" : fresh || done ? "Run Study" : "Resume");
    button.setEnabled(run.isPresent() || plan.isPresent());
    bar.setVisible(run.isPresent());
    run.ifPresent(running -> bar.setSelection((int) (TICKS * running.share())));
    String text =
        run.map(running -> tally + running.timeLeft())
                .orElseGet(
                    () ->
                        plan.map(
                                valid ->
                                    (fresh ? outline(valid) : (tally + ". " + verdicts).strip())
                                        + " "
                                        + String.join(" ", valid.notes()))
                            .orElse(problem))
                .strip()
            + unsaved
                .map(
                    open ->
                        " The study takes "
                            + open.file().getFileName()
                            + " as it is saved, not as its editor shows it.")
                .orElse("");
    if (run.isEmpty() && plan.isEmpty()) {
      Styles.error(status);
    } else {
      Styles.muted(status);
    }
    status.setText(Styles.literal(text.strip()));
    status.requestLayout();
  }

  private static String outline(StudyPlan plan) {
    return (plan.optimizes() ? "Up to " : "")
        + plan.size()
        + (plan.size() == 1 ? " design" : " designs")
        + " with "
        + plan.solver()
        + ".";
  }

  private void loadResults() {
    ResultFiles files = files();
    Engine own = engine;
    if (files.exist()) {
      loading =
          Optional.of(
              Jobs.run(
                  "Reading " + files.rows().getFileName(),
                  progress -> read(files, own, progress),
                  rows -> {
                    if (!tabs.isDisposed() && run.isEmpty()) {
                      complete =
                          rows.plan().optimizes()
                              ? Files.exists(files.front())
                              : rows.ask(StudySummary::rows) == rows.plan().size();
                      show(rows);
                    }
                  },
                  message -> {
                    if (!tabs.isDisposed()) {
                      results.setNotice(message);
                    }
                  }));
    }
  }

  private static RowStore read(ResultFiles files, Engine engine, Progress progress) {
    StudyPlan stored = files.plan(engine);
    RowStore rows = new RowStore(stored, files.outdated(stored));
    files.read(
        rows.plan(),
        row -> {
          progress.checkCancelled();
          rows.add(row);
        });
    rows.verified(files.verifiedRows(rows.plan(), rows.ask(StudySummary::front)));
    return rows;
  }

  private void show(RowStore rows) {
    store = Optional.of(rows);
    results.setStore(store);
    tabs.setSelection(1);
    check();
  }

  private void start() {
    check();
    if (run.isPresent() || !unsaved.map(this::agreeOnVersion).orElse(true)) {
      return;
    }
    check();
    if (plan.isEmpty()) {
      return;
    }
    int answer = stale() && files().exist() ? askAboutOldResults() : 1;
    if (answer != 0 && answer != 1) {
      return;
    }
    loading.ifPresent(Job::cancel);
    StudyRun started = new StudyRun(getPartName(), plan.get(), files(), answer == 0);
    run = Optional.of(started);
    show(started.store());
    follow(started, -1, 0);
  }

  /** A study reads its design from the file. Asks which version to run, and tells whether to. */
  private boolean agreeOnVersion(DesignSession open) {
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            getSite().getShell(),
            "Run Study",
            Styles.literal(
                open.file().getFileName()
                    + " is not saved as its editor shows it, and a study reads its design from the file."),
            SWT.NONE,
            "Save and Run",
            "Run the Saved Version",
            IDialogConstants.CANCEL_LABEL);
    if (answer != 0) {
      return answer == 1;
    }
    Optional.ofNullable(getSite().getPage().findEditor(Editors.input(open.file())))
        .ifPresent(editor -> editor.doSave(new NullProgressMonitor()));
    check();
    return unsaved.isEmpty();
  }

  /** 0 to replace them, and 1 to keep them. */
  private int askAboutOldResults() {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        getSite().getShell(),
        "Run Study",
        Styles.literal(
            files().rows().getFileName()
                + " holds the results of an earlier version of this study."),
        SWT.NONE,
        "Replace Them",
        "Keep a Copy",
        IDialogConstants.CANCEL_LABEL);
  }

  /** Shows new rows a few times a second, or less often where painting them takes long. */
  private void follow(StudyRun running, long shown, int skip) {
    if (tabs.isDisposed()) {
      return;
    }
    long start = System.nanoTime();
    boolean ended = running.ended();
    long rows = running.store().ask(StudySummary::rows);
    boolean due = ended || rows != shown && skip <= 0;
    if (due) {
      results.refresh();
    }
    if (ended) {
      run = Optional.empty();
      complete = running.finished();
      Projects.refresh(file().getParent());
      if (rows == 0) {
        // It was refused before it wrote anything, so the file still has what it had.
        store = Optional.empty();
        results.setStore(store);
        tabs.setSelection(0);
        loadResults();
      }
    } else {
      int rest =
          due ? (int) Math.min(MOST_SKIPS, (System.nanoTime() - start) / NANOS_A_SKIP) : skip - 1;
      tabs.getDisplay()
          .timerExec(PAUSE_MILLISECONDS, () -> follow(running, due ? rows : shown, rest));
    }
    showState();
  }

  /** A second click opens the same file, unless that has been edited since. */
  private void openDesign(StudyPlan source, StudyRow row) {
    String name = getPartName().replaceFirst("\\.[^.]*$", "") + "-row-" + row.number();
    try {
      Design design = source.design(row);
      Path known = Projects.file(file().getParent(), name, ModelFormat.DESIGN.extension());
      if (Files.isRegularFile(known)
          && Arrays.equals(UserFiles.read(known), ModelFormat.DESIGN.toBytes(design))) {
        Editors.open(known);
      } else {
        Editors.openNew(file().getParent(), name, design);
      }
    } catch (InvalidInputException | UncheckedIOException e) {
      Errors.show("Open Row " + row.number(), e);
    }
  }
}
