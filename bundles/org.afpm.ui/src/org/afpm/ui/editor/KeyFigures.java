package org.afpm.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Scalar;
import org.afpm.ui.Elision;
import org.afpm.ui.Palette;
import org.afpm.ui.ShownRun;
import org.afpm.ui.Styles;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The strip of key figures, with a line that says where they came from and whether they hold. */
final class KeyFigures extends Canvas {
  private static final int MARGIN = 10;
  private static final int GAP = 6;
  private static final int PADDING = 8;

  /** In the order in which they get room. */
  private static final List<Figure> FIGURES =
      List.of(
          new Figure("torque.mean", "Torque"),
          new Figure("power.output", "Power"),
          new Figure("efficiency", "Efficiency"),
          new Figure("backEmf.rms", "Back-EMF rms"),
          new Figure("cogging.peakToPeak", "Cogging p-p"),
          new Figure("torque.ripple", "Torque ripple"),
          new Figure("mass.total", "Mass"),
          new Figure("airGapFluxDensity.fundamental", "Gap field B₁"),
          new Figure("backEmf.thd", "EMF THD"),
          new Figure("axialForce", "Axial force"));

  private record Figure(String key, String label) {}

  private record State(String text, Function<Palette, Color> colour) {}

  private final OpenDesign session;

  KeyFigures(Composite parent, OpenDesign session) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    this.session = session;
    addPaintListener(event -> paint(event.gc));
    session.onChange(this, this::refresh);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = getToolTipText()));
    refresh();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    GC gc = new GC(this);
    try {
      return new Point(100, MARGIN + cardHeight(gc) + height(gc, labelFont()) + 2 * GAP);
    } finally {
      gc.dispose();
    }
  }

  private void refresh() {
    StringJoiner text = new StringJoiner("\n").add(state().text());
    FIGURES.forEach(
        figure ->
            scalar(figure)
                .ifPresent(
                    scalar ->
                        text.add(
                            (scalar.label()
                                    + ": "
                                    + Decimals.brief(scalar.value())
                                    + " "
                                    + unit(scalar))
                                .strip())));
    setToolTipText(Styles.literal(text.toString()));
    redraw();
  }

  private State state() {
    Optional<ShownRun> shown = session.latestRun();
    String solver = shown.map(run -> run.run().solver()).orElse("");
    Optional<String> stale = shown.flatMap(ShownRun::stale);
    String origin =
        shown.isEmpty()
            ? "No figures yet"
            : stale.isPresent() ? "Stale figures from " + solver : "Figures from " + solver;
    if (!session.problems().isEmpty()) {
      return new State(origin + " · " + session.problems().get(0).message(), Palette::error);
    }
    if (session.failure().isPresent()) {
      return new State(origin + " · " + session.failure().get(), Palette::error);
    }
    if (session.solving().isPresent()) {
      return new State(
          origin + " · " + session.solving().get() + " is solving…",
          stale.isPresent() ? Palette::warning : Palette::accent);
    }
    if (shown.isEmpty() || stale.isPresent()) {
      return new State(origin + " · " + stale.orElse("Run solves the design."), Palette::warning);
    }
    int warnings = shown.get().run().result().warnings().size();
    return new State(
        origin
            + (session.readOnly() ? " · as stored · " : " · up to date · ")
            + Decimals.format(shown.get().run().seconds(), 2)
            + " s"
            + (warnings == 0
                ? ""
                : " · "
                    + warnings
                    + (warnings == 1 ? " warning" : " warnings")
                    + " under Problems"),
        Palette::good);
  }

  private Optional<Scalar> scalar(Figure figure) {
    return session.latestRun().map(shown -> shown.run().result().scalars().get(figure.key()));
  }

  private void paint(GC gc) {
    Palette palette = Palette.of(getParent());
    gc.setBackground(getParent().getBackground());
    gc.fillRectangle(getClientArea());
    int room = getClientArea().width - 2 * MARGIN + GAP;
    gc.setFont(valueFont());
    int least = gc.textExtent("0.0000 kN·m").x + GAP;
    int count = Math.max(1, Math.min(FIGURES.size(), room / least));
    int height = cardHeight(gc);
    gc.setAntialias(SWT.ON);
    for (int i = 0; i < count; i++) {
      paintCard(
          gc,
          palette,
          FIGURES.get(i),
          new Rectangle(MARGIN + i * room / count, MARGIN, room / count - GAP, height));
    }
    State state = state();
    int top = MARGIN + height + GAP;
    int line = height(gc, labelFont());
    gc.setBackground(state.colour().apply(palette));
    gc.fillOval(MARGIN + 2, top + line / 2 - 4, 8, 8);
    gc.setForeground(
        session.problems().isEmpty() && session.failure().isEmpty()
            ? palette.muted()
            : palette.error());
    gc.drawString(
        Elision.fit(gc, state.text().replace('\n', ' '), room - 24), MARGIN + 16, top, true);
  }

  private void paintCard(GC gc, Palette palette, Figure figure, Rectangle box) {
    gc.setBackground(palette.card());
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 10, 10);
    int left = box.x + PADDING;
    int line = height(gc, labelFont());
    // Until there is a change to show in the third line, the other two are centred.
    int top = box.y + GAP + line + (session.runs().hasChanges() ? 0 : line / 2 - 1);
    gc.setForeground(palette.muted());
    gc.drawString(figure.label(), left, top - line, true);
    Optional<Scalar> scalar = scalar(figure).map(KeyFigures::inThousands);
    boolean current = scalar.isPresent() && session.latestRun().flatMap(ShownRun::stale).isEmpty();
    String value =
        scalar
            .map(each -> Decimals.format(each.value(), Math.abs(each.value()) < 1 ? 3 : 4))
            .orElse("–");
    int bottom = top + height(gc, valueFont());
    gc.setForeground(current ? palette.text() : palette.muted());
    gc.drawString(value, left, top, true);
    int end = left + gc.stringExtent(value).x + 4;
    int baseline = top + gc.getFontMetrics().getAscent();
    gc.setFont(labelFont());
    gc.setForeground(palette.muted());
    gc.drawString(
        scalar.map(KeyFigures::unit).orElse(""),
        end,
        baseline - gc.getFontMetrics().getAscent(),
        true);
    if (current) {
      gc.drawString(change(figure), left, bottom, true);
    }
  }

  /** How far the last edit moved a figure, by the same solver. */
  private String change(Figure figure) {
    Scalar now = scalar(figure).orElseThrow();
    double before =
        session.runs().previous().map(result -> result.find(figure.key()).orElse(0)).orElse(0.0);
    boolean points = now.unit().equals("%");
    double change = points ? now.value() - before : 100 * (now.value() - before) / Math.abs(before);
    if (Math.abs(before) < 1e-9) {
      return "";
    }
    if (Math.abs(change) < 0.005) {
      return "unchanged";
    }
    return (change > 0 ? "▲ " : "▼ ")
        + Decimals.format(Math.abs(change), Math.abs(change) < 100 ? 2 : 3)
        + (points ? " points" : " %");
  }

  private static Scalar inThousands(Scalar scalar) {
    return Math.abs(scalar.value()) >= 1e3 && List.of("W", "N", "N·m", "V").contains(scalar.unit())
        ? new Scalar(scalar.label(), scalar.value() / 1e3, "k" + scalar.unit())
        : scalar;
  }

  private static String unit(Scalar scalar) {
    return scalar.unit().equals("1") ? "" : scalar.unit();
  }

  private static int cardHeight(GC gc) {
    return 2 * height(gc, labelFont()) + height(gc, valueFont()) + 2 * GAP - 2;
  }

  /** The height of a line in a font, which it leaves selected. */
  private static int height(GC gc, Font font) {
    gc.setFont(font);
    return gc.getFontMetrics().getHeight();
  }

  private static Font labelFont() {
    return Styles.font(0.9, SWT.NORMAL);
  }

  private static Font valueFont() {
    return Styles.font(1.2, SWT.BOLD);
  }
}
