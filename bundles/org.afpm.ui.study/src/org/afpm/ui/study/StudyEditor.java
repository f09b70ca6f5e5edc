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
import org.afpm.study.ResultFiles;
import org.afpm.study.Studies;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.Controls;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.ModelEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.handlers.IHandlerService;

/** Edits a study, runs it, and shows its results as they come. */
public final class StudyEditor extends ModelEditor<Study> {
  private static final int PAUSE_MILLISECONDS = 400;

  /** For each such time that showing the rows takes, they sit out a pause, to spare the cores. */
  private static final long NANOS_A_SKIP = 30_000_000;

  private static final int MOST_SKIPS = 6;

  /** The answers to a question before a run, in the order of its buttons. */
  private enum Answer {
    FIRST,
    SECOND,
    CANCEL
  }

  private final Runnable check = this::check;
  private Engine engine;
  private StudyHeader header;
  private CTabFolder tabs;
  private SetupPage setup;
  private ResultsPage results;
  private CheckedStudy checked;
  private Optional<RowStore> store = Optional.empty();
  private Optional<StudyRun> run = Optional.empty();
  private Optional<Job> loading = Optional.empty();

  /** Whether the stored rows are all that their own plan asks for. */
  private boolean complete;

  /** The solver and design whose results the lists offer. */
  private String probed = "";

  public StudyEditor() {
    super(Studies.FORMAT);
  }

  @Override
  protected void createContent(Composite parent) {
    engine = Projects.engine(file().getParent());
    Composite page = Controls.pile(parent);
    header = new StudyHeader(page, () -> run.ifPresentOrElse(StudyRun::stop, this::start));
    tabs = Controls.fill(Styles.tabs(new CTabFolder(page, SWT.TOP)));
    setup = new SetupPage(tabs, document(), engine);
    results = new ResultsPage(tabs, this::openDesign);
    Styles.addTab(tabs, "Setup", setup.control());
    Styles.addTab(tabs, "Results", results);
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
  protected List<Problem> refused() {
    return setup.refused();
  }

  /** A copy in another folder still varies the same design. */
  @Override
  public void saveAs(Path target) {
    if (checked != null
        && checked.plan().isPresent()
        && !target.getParent().equals(file().getParent())) {
      String moved = Studies.reference(target, Studies.designFile(document().model(), file()));
      document().edit("Move Study", study -> study.setDesign(moved));
    }
    super.saveAs(target);
  }

  private ResultFiles files() {
    return new ResultFiles(Studies.resultsFile(file()));
  }

  private void check() {
    if (tabs.isDisposed()) {
      return;
    }
    checked = checked(document().model());
    String notice =
        stale() ? "These results are of an earlier version of the study or its design." : "";
    results.setNotice(store.flatMap(RowStore::outdated).orElse(notice));
    showState();
  }

  private CheckedStudy checked(Study study) {
    Optional<DesignSession> unsaved = Optional.empty();
    try {
      Problem.refuse(setup.refused());
      Path designFile = Studies.designFile(study, file());
      Design base = ModelFormat.DESIGN.read(designFile);
      engine = Projects.engine(designFile.getParent());
      unsaved =
          ActiveDesign.of(designFile)
              .filter(open -> !Inputs.same(engine.pinned(open.design()), engine.pinned(base)));
      offerFigures(study, base);
      return new CheckedStudy(
          Optional.of(StudyPlan.of(Studies.located(study, file(), engine), base, engine)),
          "",
          unsaved);
    } catch (InvalidInputException e) {
      return new CheckedStudy(Optional.empty(), e.getMessage(), unsaved);
    }
  }

  /** Only a solve tells which results a solver gives. */
  private void offerFigures(Study study, Design base) {
    String solver =
        study.getSolver().equals(Quantity.AUTO) ? base.getSolver().getId() : study.getSolver();
    String asked = solver + study.getDesign();
    if (probed.equals(asked)) {
      return;
    }
    probed = asked;
    Engine own = engine;
    Design copy = EcoreUtil.copy(base);
    Jobs.detach(
        "Results of " + solver,
        () -> {
          List<String> keys = Studies.figures(copy, solver, own);
          Jobs.onUiThread(() -> offer(asked, keys));
        });
  }

  private void offer(String asked, List<String> keys) {
    if (!tabs.isDisposed() && probed.equals(asked)) {
      setup.offer(keys);
    }
  }

  private boolean stale() {
    return store.filter(checked::outdates).isPresent();
  }

  private void showState() {
    if (run.isPresent()) {
      header.showRunning(checked, run.get());
      return;
    }
    boolean sameSize =
        checked.plan().map(StudyPlan::size).equals(store.map(rows -> rows.plan().size()));
    header.showIdle(
        checked, store.filter(rows -> rows.count() > 0 && !stale()), complete && sameSize);
  }

  private void loadResults() {
    ResultFiles files = files();
    Engine own = engine;
    if (files.exist()) {
      String title = "Reading " + files.rows().getFileName();
      loading =
          Optional.of(
              Jobs.run(
                  title,
                  progress -> RowStore.read(files, own, progress),
                  this::showLoaded,
                  this::showUnreadable));
    }
  }

  private void showLoaded(RowStore rows) {
    if (!tabs.isDisposed() && run.isEmpty()) {
      complete =
          rows.plan().optimizes()
              ? Files.exists(files().front())
              : rows.count() == rows.plan().size();
      show(rows);
    }
  }

  private void showUnreadable(String message) {
    if (!tabs.isDisposed()) {
      results.setNotice(message);
    }
  }

  private void show(RowStore rows) {
    store = Optional.of(rows);
    results.setStore(store);
    tabs.setSelection(1);
    check();
  }

  private void start() {
    check();
    if (run.isPresent() || !checked.unsaved().map(this::agreeOnVersion).orElse(true)) {
      return;
    }
    check();
    if (checked.plan().isEmpty()) {
      return;
    }
    boolean replace = false;
    if (stale() && files().exist()) {
      String question =
          files().rows().getFileName() + " holds the results of an earlier version of this study.";
      Answer answer = ask(question, "Replace Them", "Keep a Copy");
      if (answer == Answer.CANCEL) {
        return;
      }
      replace = answer == Answer.FIRST;
    }
    loading.ifPresent(Job::cancel);
    StudyRun started = new StudyRun(getPartName(), checked.plan().get(), files(), replace);
    run = Optional.of(started);
    show(started.store());
    follow(started, -1, 0);
  }

  /** A study reads its design from the file. Asks which version to run, and tells whether to. */
  private boolean agreeOnVersion(DesignSession open) {
    String question =
        open.file().getFileName()
            + " is not saved as its editor shows it, and a study reads its design from the file.";
    Answer answer = ask(question, "Save and Run", "Run the Saved Version");
    if (answer != Answer.FIRST) {
      return answer == Answer.SECOND;
    }
    Optional.ofNullable(getSite().getPage().findEditor(Editors.input(open.file())))
        .ifPresent(editor -> editor.doSave(new NullProgressMonitor()));
    check();
    return checked.unsaved().isEmpty();
  }

  private Answer ask(String question, String first, String second) {
    int button =
        MessageDialog.open(
            MessageDialog.QUESTION,
            getSite().getShell(),
            "Run Study",
            Styles.literal(question),
            SWT.NONE,
            first,
            second,
            IDialogConstants.CANCEL_LABEL);
    return button == SWT.DEFAULT ? Answer.CANCEL : Answer.values()[button];
  }

  /** Shows new rows a few times a second, or less often where painting them takes long. */
  private void follow(StudyRun running, long shown, int skip) {
    if (tabs.isDisposed()) {
      return;
    }
    long start = System.nanoTime();
    boolean ended = running.ended();
    long rows = running.store().count();
    boolean due = ended || rows != shown && skip <= 0;
    if (due) {
      results.refresh();
    }
    if (ended) {
      end(running);
    } else {
      int rest =
          due ? (int) Math.min(MOST_SKIPS, (System.nanoTime() - start) / NANOS_A_SKIP) : skip - 1;
      tabs.getDisplay()
          .timerExec(PAUSE_MILLISECONDS, () -> follow(running, due ? rows : shown, rest));
    }
    showState();
  }

  private void end(StudyRun ended) {
    run = Optional.empty();
    complete = ended.finished();
    Projects.refresh(file().getParent());
    if (ended.store().count() == 0) {
      // It was refused before it wrote anything, so the file still has what it had.
      store = Optional.empty();
      results.setStore(store);
      tabs.setSelection(0);
      loadResults();
    }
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
