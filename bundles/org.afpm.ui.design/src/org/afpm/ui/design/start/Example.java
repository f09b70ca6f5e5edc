package org.afpm.ui.design.start;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.afpm.charts.Picture;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.TopologyPicture;
import org.afpm.drawing.View;
import org.afpm.engine.Snapshot;
import org.afpm.model.ModelFormat;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.solver.machine.Topology;
import org.osgi.framework.FrameworkUtil;

/** A design that comes with the product, and the name of its file without the extension. */
public record Example(String name, Design design) {
  /** All examples by name, each a fresh copy. */
  public static List<Example> all() {
    String extension = ModelFormat.DESIGN.extension();
    return Collections.list(
            FrameworkUtil.getBundle(Example.class).findEntries("examples", "*" + extension, false))
        .stream()
        .map(url -> read(url, extension))
        .sorted(Comparator.comparing(Example::name))
        .toList();
  }

  private static Example read(URL url, String extension) {
    String file = url.getPath().substring(url.getPath().lastIndexOf('/') + 1);
    try (InputStream in = url.openStream()) {
      return new Example(
          file.substring(0, file.length() - extension.length()),
          ModelFormat.DESIGN.read(in.readAllBytes(), file));
    } catch (IOException e) {
      throw new UncheckedIOException("The example " + file + " cannot be read.", e);
    }
  }

  Topology topology() {
    return Topology.valueOf(design.getTopology().name());
  }

  /** Its main figures in a line. */
  String summary() {
    Parameter diameter = Parameters.DESIGN.get("outerDiameter");
    return Parameters.DESIGN.get("poles").text(design)
        + " poles · Ø "
        + diameter.dimension().describe(diameter.si(design));
  }

  Picture picture() {
    return Snapshot.of(design)
        .machine()
        .<Picture>map(machine -> Drawing.of(machine, View.SOLID))
        .orElseGet(() -> TopologyPicture.of(topology()));
  }
}
