package org.afpm.importers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.afpm.io.BuiltIn;
import org.afpm.io.Decimals;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.material.MagnetisationCurve;
import org.afpm.solver.material.MaterialData;
import org.osgi.service.component.annotations.Component;

/** FEMM's material library, and the materials of a FEMM problem file. */
@Component
public final class FemmImporter extends BuiltIn implements MaterialImporter {
  public FemmImporter() {
    super("femm", "FEMM library (matlib.dat) or problem (.fem)", "1.0.0");
  }

  @Override
  public boolean recognises(Request request) {
    return request.text().contains("<BeginBlock>");
  }

  @Override
  public List<MaterialData> read(Request request) {
    List<MaterialData> materials = new ArrayList<>();
    List<String> lines = Numerals.lines(request);
    Block block = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.equalsIgnoreCase("<BeginBlock>")) {
        refuseOpen(block);
        block = new Block(request.name() + ", line " + (i + 1));
      } else if (block != null && line.equalsIgnoreCase("<EndBlock>")) {
        materials.add(block.material());
        block = null;
      } else if (block != null && !line.isEmpty()) {
        block.add(line, request.name() + ", line " + (i + 1));
      } else if (line.equalsIgnoreCase("<EndBlock>")) {
        throw new InvalidInputException(
            request.name() + ", line " + (i + 1) + ": a block ends that has not begun.");
      }
    }
    refuseOpen(block);
    return materials;
  }

  private static void refuseOpen(Block block) {
    if (block != null) {
      throw new InvalidInputException(
          block.place + ": the block has no <EndBlock>. The file is damaged or cut short.");
    }
  }

  /** The lines of one material. */
  private static final class Block {
    private final String place;
    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Double> b = new ArrayList<>();
    private final List<Double> h = new ArrayList<>();

    Block(String place) {
      this.place = place;
    }

    void add(String line, String where) {
      int equals = line.indexOf('=');
      if (line.startsWith("<") && equals > 0) {
        values.put(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
        return;
      }
      String[] pair = line.split("\\s+", 2);
      b.add(Numerals.parse(pair[0], where));
      h.add(Numerals.parse(pair.length == 2 ? pair[1] : "", where));
      Numerals.limit(b.size(), Numerals.MOST_ROWS, place, "points");
    }

    private double number(String key) {
      return Numerals.parse(values.getOrDefault(key, "0"), place + ", " + key);
    }

    MaterialData material() {
      MaterialData material =
          new MaterialData(values.getOrDefault("<BlockName>", "").replaceAll("^\"|\"$", ""));
      if (number("<BHPoints>") != b.size()) {
        throw new InvalidInputException(
            "%s: the block announces %s B-H points, but has %s."
                .formatted(place, Decimals.brief(number("<BHPoints>")), b.size()));
      }
      if (number("<Sigma>") > 0) {
        material.set(MaterialData.Figure.RESISTIVITY, 1e-6 / number("<Sigma>"));
      }
      if (number("<d_lam>") > 0) {
        material.set(MaterialData.Figure.SHEET_THICKNESS, Numerals.scaled(number("<d_lam>"), 1e-3));
      }
      double coercivity = Math.abs(number("<H_c>"));
      if (!b.isEmpty()) {
        // FEMM shifts a magnet's curve by HcB, so that it starts at the origin.
        return material.add(
            new MaterialData.Curve(
                OptionalDouble.empty(),
                Numerals.samples(h).map(value -> value - coercivity),
                Numerals.samples(b)));
      }
      if (number("<Mu_x>") != number("<Mu_y>")) {
        material.assume("Of its two permeabilities, Mu_x is taken for all directions.");
      }
      material.set(MaterialData.Figure.PERMEABILITY, number("<Mu_x>"));
      return coercivity == 0
          ? material
          : material.set(
              MaterialData.Figure.REMANENCE,
              MagnetisationCurve.MU_0 * number("<Mu_x>") * coercivity);
    }
  }
}
