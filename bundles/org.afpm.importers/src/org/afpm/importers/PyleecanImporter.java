package org.afpm.importers;

import java.util.List;
import org.afpm.io.BuiltIn;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.material.MaterialData;
import org.osgi.service.component.annotations.Component;

/** Pyleecan's JSON files: one material, or a machine with its materials. */
@Component
public final class PyleecanImporter extends BuiltIn implements MaterialImporter {
  public PyleecanImporter() {
    super("pyleecan", "Pyleecan material or machine (.json)", "1.0.0");
  }

  @Override
  public boolean recognises(Request request) {
    return request.text().contains("\"__class__\"");
  }

  @Override
  public List<MaterialData> read(Request request) {
    return PyleecanMaterial.all(request);
  }
}
