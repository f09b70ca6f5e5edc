package org.afpm.importers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.io.BuiltIn;
import org.afpm.io.Spelling;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.material.MaterialData;
import org.osgi.service.component.annotations.Component;

/**
 * The material library of Ansys Electronics Desktop. Its {@code .tab} data sets are plain tables.
 */
@Component
public final class AnsysImporter extends BuiltIn implements MaterialImporter {
  public AnsysImporter() {
    super("ansys", "Ansys Maxwell library (.amat)", "1.0.0");
  }

  @Override
  public boolean recognises(Request request) {
    return request.text().stripLeading().startsWith("$begin");
  }

  @Override
  public List<MaterialData> read(Request request) {
    List<MaterialData> materials = new ArrayList<>();
    collect(AnsysBlock.parse(request), request.name(), materials);
    return materials;
  }

  private static void collect(AnsysBlock block, String file, List<MaterialData> materials) {
    if (Stream.of("permeability", "conductivity")
        .anyMatch(key -> block.values().containsKey(key) || block.child(key).isPresent())) {
      materials.add(
          new AnsysMaterial(block, file + ", " + Spelling.quote(block.name())).material());
    } else if (!block.name().startsWith("$")) {
      block.children().forEach(child -> collect(child, file, materials));
    }
  }
}
