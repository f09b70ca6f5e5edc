package org.afpm.ui.widgets;

import org.eclipse.swt.widgets.Table;

/** What every table with the style {@code SWT.VIRTUAL} has to heed. */
public final class VirtualTables {
  private VirtualTables() {}

  /**
   * Removes the rows beyond a count. Call it while the table's old content can still be read.
   *
   * <p>GTK moves its cursor from a removed row to the next and asks for that row's cells. SWT then
   * makes an item that belongs to no row and is never disposed, and the next change of theme
   * crashes Java on it. So the cursor first moves to a row that stays, or that goes last.
   */
  public static void shorten(Table table, int count) {
    if (count >= table.getItemCount()) {
      return;
    }
    int kept = Math.max(1, count);
    int[] selected = table.getSelectionIndices();
    table.setSelection(Math.min(table.getTopIndex(), kept - 1));
    table.deselectAll();
    table.setItemCount(kept);
    table.setItemCount(count);
    table.select(selected);
  }
}
