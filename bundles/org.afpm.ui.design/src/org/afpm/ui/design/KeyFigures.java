package org.afpm.ui.design;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.engine.Solvers3d;
import org.afpm.exchange.Headlines;
import org.afpm.io.Decimals;
import org.afpm.io.Verdict;
import org.afpm.physics.Checks;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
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

/**
 * The strip of the verdict and the key figures, with a line that says where they came from and
 * whether they hold.
 */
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
          new Figure("temperature.hotSpot", "Hot spot", Checks.HOT_SPOT),
          new Figure("backEmf.rms", "Back-EMF rms"),
          new Figure("cogging.peakToPeak", "Cogging p-p"),
          new Figure("torque.ripple", "Torque ripple"),
          new Figure("mass.total", "Mass"),
          new Figure("airGapFluxDensity.fundamental", "Gap field B₁"),
          new Figure("backEmf.thd", "EMF THD"),
          new Figure("axialForce", "Axial force"));

  /** A figure turns red when its check fails. */
  private record Figure(String key, String label, Optional<Checks> check) {
    Figure(String key, String label) {
      this(key, label, Optional.empty());
    }

    Figure(String key, String label, Checks check) {
      this(key, label, Optional.of(check));
    }
  }

  /** What one tile shows, in three lines. */
  private record Card(
      String label, String value, String unit, String note, Function<Palette, Color> colour) {}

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
    session.latestRun().stream()
        .flatMap(shown -> Verdict.worstFirst(shown.run().result()).stream())
        .filter(check -> check.status() != Check.Status.PASS)
        .forEach(check -> text.add(check.message()));
    cards().stream()
        .map(
            card ->
                "%s: %s %s".formatted(card.label(), card.value(), card.unit()).strip()
                    + (card.note().isEmpty() ? "" : ", " + card.note()))
        .forEach(text::add);
    setToolTipText(Styles.literal(text.toString()));
    redraw();
  }

  private State state() {
    Optional<ShownRun> shown = session.latestRun();
    String solver =
        shown
            .map(run -> run.run().solver())
            .map(
                id ->
                    Solvers3d.includes(session.engine().contributions(), id) ? id + ", in 3D" : id)
            .orElse("");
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
    Result result = shown.get().run().result();
    int warnings = Verdict.otherWarnings(result).size();
    return new State(
        origin
            + (session.readOnly() ? " · as stored · " : " · up to date · ")
            + session.in3d().map(state -> state + " · ").orElse("")
            + Verdict.of(result)
            + " · "
            + Decimals.format(shown.get().run().seconds(), 2)
            + " s"
            + (warnings == 0
                ? ""
                : " · "
                    + warnings
                    + (warnings == 1 ? " warning" : " warnings")
                    + " under Problems"),
        palette -> palette.of(result.verdict()));
  }

  private List<Card> cards() {
    return Stream.concat(Stream.of(verdict()), FIGURES.stream().map(this::card)).toList();
  }

  /** The result, unless it belongs to another design or another release. */
  private Optional<Result> current() {
    return session
        .latestRun()
        .filter(shown -> shown.stale().isEmpty())
        .map(shown -> shown.run().result());
  }

  private Card verdict() {
    Optional<Result> result = session.latestRun().map(shown -> shown.run().result());
    // An estimate, or figures beside an error, can raise an alarm but cannot give the all-clear.
    boolean settled =
        session.solving().isEmpty() && session.failure().isEmpty() && session.problems().isEmpty();
    if (session.solving().isPresent()
        && current().filter(own -> own.verdict() == Check.Status.FAIL).isEmpty()) {
      return new Card("Verdict", "Solving…", "", "", Palette::muted);
    }
    return new Card(
        "Verdict",
        result.map(Verdict::brief).orElse("–"),
        "",
        result.stream()
            .flatMap(each -> Verdict.with(each.verdict(), each).stream())
            .filter(check -> check.status() != Check.Status.PASS)
            .map(Check::label)
            .collect(Collectors.joining(", ")),
        palette ->
            current()
                .map(Result::verdict)
                .filter(status -> settled || status == Check.Status.FAIL)
                .map(palette::of)
                .orElse(palette.muted()));
  }

  private Card card(Figure figure) {
    Scalar scalar = scalar(figure).map(KeyFigures::inThousands).orElse(null);
    if (scalar == null || !Headlines.showable(figure.key(), scalar)) {
      return new Card(
          figure.label(), "–", "", scalar == null ? "" : "losses missing", Palette::muted);
    }
    boolean fails =
        current()
            .flatMap(result -> figure.check().map(Checks::id).flatMap(result::check))
            .filter(check -> check.status() == Check.Status.FAIL)
            .isPresent();
    String change = current().isPresent() ? change(figure) : "";
    return new Card(
        figure.label(),
        Decimals.format(scalar.value(), Math.abs(scalar.value()) < 1 ? 3 : 4),
        Verdict.unit(scalar),
        scalar.incomplete() ? "incomplete" : (Verdict.margin(scalar) + "  " + change).strip(),
        fails
            ? Palette::error
            : current().isEmpty() || scalar.incomplete() ? Palette::muted : Palette::text);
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
    List<Card> cards = cards();
    int count = Math.max(1, Math.min(cards.size(), room / least));
    int height = cardHeight(gc);
    gc.setAntialias(SWT.ON);
    for (int i = 0; i < count; i++) {
      paintCard(
          gc,
          palette,
          cards.get(i),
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

  private void paintCard(GC gc, Palette palette, Card card, Rectangle box) {
    gc.setBackground(palette.card());
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 10, 10);
    int left = box.x + PADDING;
    int line = height(gc, labelFont());
    int top = box.y + GAP + line;
    gc.setForeground(palette.muted());
    gc.drawString(card.label(), left, top - line, true);

    int bottom = top + height(gc, valueFont());
    gc.setForeground(card.colour().apply(palette));
    gc.drawString(card.value(), left, top, true);
    int end = left + gc.stringExtent(card.value()).x + 4;
    int baseline = top + gc.getFontMetrics().getAscent();
    gc.setFont(labelFont());
    gc.setForeground(palette.muted());
    gc.drawString(card.unit(), end, baseline - gc.getFontMetrics().getAscent(), true);
    gc.drawString(Elision.fit(gc, card.note(), box.width - PADDING), left, bottom, true);
  }

  /** How far the last edit moved a figure, by the same solver. */
  private String change(Figure figure) {
    Scalar now = scalar(figure).orElseThrow();
    double before =
        session
            .runs()
            .previous()
            .map(result -> result.scalars().get(figure.key()))
            .filter(scalar -> !scalar.incomplete())
            .map(Scalar::value)
            .orElse(0.0);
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
        ? new Scalar(
            scalar.label(),
            scalar.value() / 1e3,
            "k" + scalar.unit(),
            scalar.uncertainty().stream().map(margin -> margin / 1e3).findFirst(),
            scalar.incomplete())
        : scalar;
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
