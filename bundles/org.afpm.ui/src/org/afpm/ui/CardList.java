package org.afpm.ui;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.OwnerDrawLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A list for a narrow view: each entry has an icon, a title and a few lines of detail. */
public final class CardList<E> extends Composite {

  private static final int PADDING = 5;
  private static final int INDENT = 28;

  /** How an entry looks. */
  public record Card(Image icon, String title, String detail) {}

  private final Class<E> type;
  private final int detailLines;
  private final Function<E, Card> look;
  private final StackLayout stack = new StackLayout();
  private final TableViewer viewer;
  private final Composite empty;
  private final Label message;
  private List<E> entries = List.of();

  public CardList(Composite parent, Class<E> type, Function<E, Card> look) {
    this(parent, type, 2, look);
  }

  public CardList(Composite parent, Class<E> type, int detailLines, Function<E, Card> look) {
    super(parent, SWT.NONE);
    this.type = type;
    this.detailLines = detailLines;
    this.look = look;
    setLayout(stack);
    Styles.page(this);
    empty = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(empty);
    message = Styles.muted(new Label(empty, SWT.WRAP | SWT.CENTER));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(50, SWT.DEFAULT)
        .applyTo(message);
    viewer = new TableViewer(this, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.setLabelProvider(new Painter());
    ColumnViewerToolTipSupport.enableFor(viewer);
    Table table = viewer.getTable();
    table.addListener(
        SWT.Resize, event -> column.getColumn().setWidth(table.getClientArea().width));
  }

  public TableViewer viewer() {
    return viewer;
  }

  public List<E> selection() {
    return viewer.getStructuredSelection().stream().map(type::cast).toList();
  }

  /** Shows the entries, or the message if there are none. */
  public void show(List<E> shown, String whenEmpty) {
    if (!shown.equals(entries)) {
      ISelection selection = viewer.getSelection();
      entries = shown;
      viewer.setInput(shown);
      viewer.setSelection(selection);
    }
    viewer.getTable().redraw();
    message.setText(Styles.literal(whenEmpty));
    stack.topControl = shown.isEmpty() ? empty : viewer.getTable();
    layout(true, true);
  }

  private final class Painter extends OwnerDrawLabelProvider {
    @Override
    public void update(ViewerCell cell) {
      cell.setText(look.apply(type.cast(cell.getElement())).title()); // for screen readers
    }

    @Override
    public String getToolTipText(Object element) {
      Card card = look.apply(type.cast(element));
      return Styles.literal(card.title() + "\n" + card.detail().replaceAll("(.{60,}?) ", "$1\n"));
    }

    @Override
    protected void measure(Event event, Object element) {
      event.width = 1;
      event.height = (1 + detailLines) * event.gc.getFontMetrics().getHeight() + 2 * PADDING;
    }

    @Override
    protected void erase(Event event, Object element) {
      event.detail &= ~SWT.FOREGROUND;
    }

    @Override
    protected void paint(Event event, Object element) {
      Card card = look.apply(type.cast(element));
      GC gc = event.gc;
      Rectangle box = ((TableItem) event.item).getBounds();
      int width = viewer.getTable().getClientArea().width - INDENT - 2 * PADDING;
      int line = gc.getFontMetrics().getHeight();
      int top = event.y + PADDING;
      gc.drawImage(card.icon(), box.x + PADDING, top + line / 2 - 8);
      gc.drawString(Elision.fit(gc, card.title(), width), box.x + INDENT, top, true);
      if ((event.detail & SWT.SELECTED) == 0) {
        gc.setForeground(Palette.of(viewer.getTable()).muted());
      }
      gc.setFont(Styles.font(0.9, SWT.NORMAL));
      for (String text : Elision.wrap(gc, card.detail(), width, detailLines)) {
        top += line;
        gc.drawString(text, box.x + INDENT, top, true);
      }
    }
  }
}
