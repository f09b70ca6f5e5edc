package org.afpm.ui.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.afpm.io.Decimals;
import org.afpm.io.Verdict;
import org.afpm.solver.data.Result;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The figures of any result, with its verdict and a filter above and the warnings below. */
public final class ScalarTable extends Composite {
  private static final int WARNING_LINES = 3;

  private final VerdictPanel verdict;
  private final Text filter;
  private final TextTable table;
  private final Text warnings;
  private final Button toggle;
  private Result result = Result.EMPTY;
  private boolean judged;

  public ScalarTable(Composite parent) {
    this(parent, true);
  }

  /** Takes whether the warnings are unfolded at first. */
  public ScalarTable(Composite parent, boolean unfolded) {
    super(parent, SWT.NONE);
    GridLayout layout = new GridLayout(2, false);
    layout.marginWidth = 0;
    layout.marginHeight = 0;
    layout.verticalSpacing = 2;
    setLayout(layout);
    verdict = new VerdictPanel(this);
    verdict.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, false, 2, 1));
    filter = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    filter.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
    filter.addListener(SWT.Modify, event -> fill());
    toggle = new Button(this, SWT.TOGGLE);
    toggle.setSelection(unfolded);
    toggle.addListener(SWT.Selection, event -> setResult(result));
    table = new TextTable(this, "results", List.of("Quantity", ">Value", "Unit"));
    table.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true, 2, 1));
    warnings = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    setResult(result);
  }

  /** Its results are runs, so one without checks is said to be not judged. */
  public void expectChecks() {
    judged = true;
  }

  public void setResult(Result shown) {
    result = shown;
    verdict.setResult(result);
    verdict.setVisible(judged || !result.checks().isEmpty());
    ((GridData) verdict.getLayoutData()).exclude = !verdict.getVisible();
    fill();
    List<String> others = Verdict.otherWarnings(result);
    warnings.setText(
        others.stream().map(text -> "Warning: " + text).collect(Collectors.joining("\n")));
    GridData room = new GridData(SWT.FILL, SWT.FILL, true, false, 2, 1);
    room.widthHint = 100;
    room.heightHint = WARNING_LINES * warnings.getLineHeight();
    int count = others.size();
    toggle.setText(count == 1 ? "1 warning" : (count == 0 ? "No" : count) + " warnings");
    toggle.setEnabled(count > 0);
    room.exclude = count == 0 || !toggle.getSelection();
    warnings.setLayoutData(room);
    warnings.setVisible(!room.exclude);
    layout();
  }

  private void fill() {
    String word = filter.getText().strip().toLowerCase(Locale.ROOT);
    table.setRows(
        result.scalars().entrySet().stream()
            .filter(
                each ->
                    (each.getKey() + " " + each.getValue().label())
                        .toLowerCase(Locale.ROOT)
                        .contains(word))
            .map(Map.Entry::getValue)
            .map(
                scalar ->
                    List.of(
                        Verdict.label(scalar),
                        Decimals.format(scalar.value(), 5),
                        Verdict.marginAndUnit(scalar)))
            .toList());
  }
}
