package org.afpm.ui.design;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.afpm.engine.MaterialOverride;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.model.material.Material;
import org.afpm.ui.DesignSession;
import org.afpm.ui.forms.Banner;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** After a change of material, shows the settings that hide it, and offers to remove them. */
final class OverrideNotice {
  private final Banner banner;
  private final DesignSession session;

  /** The design with the materials that the user has accepted the overrides for. */
  private Design accepted;

  private List<MaterialOverride> shown = List.of();

  private OverrideNotice(Banner banner, DesignSession session) {
    this.banner = banner;
    this.session = session;
    accepted = session.design();
  }

  static void follow(Banner banner, DesignSession session) {
    session.onChange(banner, new OverrideNotice(banner, session)::refresh);
  }

  private void refresh() {
    Design design = session.design();
    List<MaterialOverride> hiding =
        MaterialOverride.of(design).stream()
            .filter(
                each ->
                    !EcoreUtil.equals(
                        material(accepted, each.materialKey()),
                        material(design, each.materialKey())))
            .toList();
    if (hiding.isEmpty()) {
      accepted = design;
      banner.hide();
    } else if (!hiding.equals(shown)) {
      banner.show(
          hiding.stream()
              .map(each -> each.parameter().label() + " is set to " + each.contrast() + ".")
              .distinct()
              .collect(Collectors.joining(" ")),
          new Banner.Choice("Use the Material’s", () -> remove(hiding)),
          new Banner.Choice("Keep", this::keep));
    }
    shown = hiding;
  }

  private void keep() {
    accepted = session.design();
    refresh();
  }

  private void remove(List<MaterialOverride> overrides) {
    Map<String, String> defaults =
        overrides.stream()
            .map(MaterialOverride::parameter)
            .distinct()
            .collect(Collectors.toMap(Parameter::key, Parameter::defaultText));
    session.set("Use the Material’s Figures", defaults);
  }

  /** The design's copy of what a key names, as a list of one or none. */
  private static List<Material> material(Design design, String key) {
    String name = Parameters.DESIGN.get(key).text(design);
    return design.getMaterials().stream().filter(each -> each.getName().equals(name)).toList();
  }
}
