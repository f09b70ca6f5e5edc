package org.afpm.ui.materials;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.materials.MaterialKind;
import org.afpm.materials.MaterialProperty;
import org.afpm.model.material.Material;
import org.afpm.ui.Editors;
import org.afpm.ui.Jobs;
import org.afpm.ui.ReadOnlyEditor;
import org.afpm.ui.Styles;
import org.afpm.ui.TransientInput;
import org.afpm.ui.widgets.ChartBrowser;
import org.afpm.ui.widgets.TextTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** Several materials side by side: their figures in a table, their curves in common charts. */
public final class MaterialComparison extends ReadOnlyEditor {
  private ChartBrowser charts;

  private record Input(List<Material> materials) implements TransientInput {
    @Override
    public String getName() {
      return materials.size() + " materials";
    }

    @Override
    public String getToolTipText() {
      return materials.stream().map(Material::getName).collect(Collectors.joining(", "));
    }
  }

  static void open(List<Material> materials) {
    Editors.open(new Input(materials), "org.afpm.ui.materials.comparison");
  }

  @Override
  public void createPartControl(Composite parent) {
    List<Material> materials = ((Input) getEditorInput()).materials;
    SashForm sash = Styles.page(new SashForm(parent, SWT.VERTICAL));
    charts = new ChartBrowser(sash);
    MaterialCharts.show(charts, materials, "These materials have no curves.");
    TextTable table =
        new TextTable(
            sash,
            "materials",
            Stream.concat(
                    Stream.of("Figure"),
                    materials.stream().map(material -> ">" + material.getName()))
                .toList());
    List<List<String>> rows =
        Stream.of(MaterialProperty.values())
            .map(property -> row(property, materials))
            .filter(row -> row.stream().skip(1).anyMatch(cell -> !cell.isEmpty()))
            .toList();
    // The columns are fitted to the table's width, which it has only after the first layout.
    Jobs.onUiThread(table, () -> table.setRows(rows));
    sash.setWeights(7, 3);
  }

  private static List<String> row(MaterialProperty property, List<Material> materials) {
    Stream<String> cells =
        materials.stream()
            .map(
                material ->
                    MaterialProperty.of(MaterialKind.of(material)).contains(property)
                        ? property.text(material)
                        : "");
    return Stream.concat(
            Stream.of(property.label() + (property.unit().isEmpty() ? "" : ", " + property.unit())),
            cells)
        .toList();
  }

  @Override
  public void setFocus() {
    charts.setFocus();
  }
}
