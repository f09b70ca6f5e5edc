package org.afpm.ui.diagnosis;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.afpm.diagnosis.EmfModel;
import org.afpm.engine.Engine;
import org.afpm.io.Verdict;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.solver.data.Result;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Jobs;
import org.afpm.ui.Styles;
import org.afpm.ui.widgets.ChartBrowser;
import org.afpm.ui.widgets.ScalarTable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/**
 * Healthy against eccentric waveforms of the design in front, and the diagnosis of measured ones.
 */
public final class EccentricityView extends ViewPart {
  static final String ID = "org.afpm.ui.diagnosis.view";

  /** Traces belong to the design that they were loaded for. */
  private final Map<DesignSession, TraceSource> traces = new WeakHashMap<>();

  private Composite page;
  private Label summary;
  private Action load;
  private Action clear;
  private CTabItem figuresTab;
  private ChartBrowser charts;
  private ScalarTable figures;
  private Design shown;
  private Job job;
  private int request;

  @Override
  public void createPartControl(Composite parent) {
    page = Styles.page(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 4).applyTo(page);
    summary = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(summary);
    CTabFolder tabs = Styles.tabs(new CTabFolder(page, SWT.BOTTOM | SWT.FLAT));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    charts = new ChartBrowser(tabs);
    figures = new ScalarTable(tabs, true);
    tab(tabs, "Waveforms", charts);
    figuresTab = tab(tabs, "Figures", figures);
    tabs.setSelection(0);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    load =
        action(tools, "Traces…", "Diagnose a file of measured back-EMF traces", this::askForTraces);
    clear =
        action(
            tools,
            "Clear",
            "Put the traces away, and show the design's own eccentricity",
            () -> {
              ActiveDesign.get().ifPresent(traces::remove);
              refresh();
            });
    IPartListener2 waker =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            follow();
          }
        };
    getSite().getPage().addPartListener(waker);
    page.addListener(
        SWT.Dispose,
        event -> {
          getSite().getPage().removePartListener(waker);
          cancel();
        });
    refresh();
    ActiveDesign.follow(page, session -> follow());
  }

  @Override
  public void setFocus() {
    charts.setFocus();
  }

  void askForTraces() {
    ActiveDesign.get()
        .ifPresent(
            session ->
                new TracesDialog(
                        getSite().getShell(),
                        Optional.ofNullable(traces.get(session)),
                        session.file().toAbsolutePath().getParent(),
                        source -> {
                          traces.put(session, source);
                          refresh();
                        })
                    .open());
  }

  /** A hidden view rests, and a new result of the same design needs no new work. */
  private void follow() {
    if (getSite().getPage().isPartVisible(this)
        && ActiveDesign.get().map(DesignSession::design).orElse(null) != shown) {
      refresh();
    }
  }

  private void refresh() {
    cancel();
    DesignSession session = ActiveDesign.get().orElse(null);
    TraceSource source = traces.get(session);
    shown = session == null ? null : session.design();
    load.setEnabled(session != null);
    clear.setEnabled(source != null);
    if (session == null) {
      say("Open a design to see what an eccentric rotor does to it.");
    } else if (source == null
        && session.machine().filter(machine -> machine.eccentricity().centred()).isPresent()) {
      say(
          "This rotor is centred. Give the design an eccentricity to compare it with the healthy machine, or choose Traces… to diagnose a measurement.");
    } else {
      start(session, source);
    }
  }

  private void start(DesignSession session, TraceSource source) {
    Design design = session.copy();
    Engine engine = session.engine();
    int own = request;
    String origin = source == null ? "" : source.file().getFileName() + ": ";
    headline(origin + "working…");
    job =
        Jobs.run(
            source == null ? "Solving the eccentric rotor" : "Diagnosing the traces",
            progress -> {
              Simulation simulation = engine.prepare(design, EmfModel.SOLVER);
              return source == null
                  ? Findings.ofDesign(simulation, progress)
                  : Findings.ofTraces(simulation, source, progress);
            },
            findings -> {
              if (own == request) {
                show(origin, findings);
              }
            },
            message -> {
              if (own == request) {
                // The dialog's field stands for the command's option.
                say(message.replace("--probes", "Probes"));
              }
            });
  }

  private void show(String origin, Findings findings) {
    int notes = Verdict.otherWarnings(findings.figures()).size();
    headline(origin + findings.summary());
    charts.setCharts(findings.charts());
    figures.setResult(findings.figures());
    figuresTab.setText(
        notes == 0 ? "Figures" : "Figures and " + notes + (notes == 1 ? " warning" : " warnings"));
  }

  private void say(String message) {
    headline(message);
    charts.setMessage("");
    figures.setResult(Result.EMPTY);
    figuresTab.setText("Figures");
  }

  private void headline(String text) {
    summary.setText(Styles.literal(text));
    page.layout();
  }

  private void cancel() {
    request++;
    if (job != null) {
      job.cancel();
    }
  }

  private static CTabItem tab(CTabFolder tabs, String title, Control content) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
    return item;
  }

  private static Action action(IToolBarManager tools, String text, String help, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(help);
    tools.add(action);
    return action;
  }
}
