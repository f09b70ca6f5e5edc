package org.afpm.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.afpm.charts.ChartTable;
import org.afpm.charts.Pictures;
import org.afpm.charts.ResultCharts;
import org.afpm.charts.Theme;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.View;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Stack;
import org.afpm.io.Spelling;
import org.afpm.io.StoredFile;
import org.afpm.io.UserFiles;
import org.afpm.io.Verdict;
import org.afpm.model.Dimension;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.getdp.ModelExport;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Operation;

/**
 * The outcome of an export.
 *
 * @param files those that were written
 * @param notices a sentence on anything that they leave out
 */
public record Export(List<Path> files, List<String> notices) {
  public Export {
    files = List.copyOf(files);
    notices = List.copyOf(notices);
  }

  /**
   * Writes a design's files. Nothing is written until all are computed.
   *
   * @param place a file with the format's extension, whose name all files begin with, or a folder
   * @param rotorAngle mechanical, for FEMM models and the slices' fields
   */
  public static Export write(
      Subject subject, ExportFormat format, Path place, double rotorAngle, Progress progress) {
    Machine machine = subject.machine();
    boolean named = ExportFormat.of(place).filter(format::equals).isPresent();
    if (named) {
      StoredFile.checkReplaceable(place);
    } else if (ExportFormat.of(place).isPresent()
        || Files.exists(place) && !Files.isDirectory(place)) {
      throw new InvalidInputException(
          place
              + " must be a folder"
              + (format == ExportFormat.GETDP
                  ? "."
                  : ", or a file that ends in ." + format.extension() + "."));
    }
    if (format == ExportFormat.GETDP) {
      return model(subject, place, progress);
    }
    List<String> notices = new ArrayList<>();
    if (!machine.eccentricity().centred()
        && (format == ExportFormat.DXF || format == ExportFormat.FEMM)) {
      notices.add("The export shows the rotor in its true place, without the eccentricity.");
    }
    Map<String, byte[]> contents =
        switch (format) {
          case DXF -> Map.of("", utf8(Dxf.of(machine)));
          case FEMM -> slices(subject, rotorAngle, progress);
          case VTK -> fields(subject, rotorAngle, notices, progress);
          case CSV -> tables(solve(subject, notices, progress));
          default -> pictures(machine, solve(subject, notices, progress));
        };
    progress.checkCancelled();
    String name = named ? place.getFileName().toString() : subject.fileName();
    String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
    if (!named) {
      createFolder(place);
    }
    Map<Path, byte[]> files = new LinkedHashMap<>();
    contents.forEach(
        (part, content) -> {
          // The keys of a plug-in's results become parts of file names.
          String file =
              stem
                  + (part.isEmpty() ? "" : "-" + part.replaceAll("[^A-Za-z0-9.]+", "-"))
                  + "."
                  + format.extension();
          files.put(
              named ? place.resolveSibling(part.isEmpty() ? name : file) : place.resolve(file),
              content);
        });
    files.keySet().forEach(StoredFile::checkReplaceable);
    files.forEach(UserFiles::write);
    return new Export(List.copyOf(files.keySet()), notices);
  }

  /** Reads a rotor angle as the user typed it into the named place, in degrees or with a unit. */
  public static double rotorAngle(String place, String text) {
    try {
      return Math.IEEEremainder(Dimension.ANGLE.parse(text), 2 * Math.PI);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          place + ": " + Spelling.quote(text) + " " + e.getMessage() + ".", e);
    }
  }

  private static Export model(Subject subject, Path folder, Progress progress) {
    Simulation simulation = subject.engine().prepare(subject.design(), "getdp");
    // The fast stand-in finds the d axis without running GetDP.
    Machine machine =
        simulation
            .standIn()
            .map(fast -> fast.aligned(Progress.cancelledWhen(progress::cancelled)))
            .orElse(simulation)
            .machine();
    Operation point = machine.operation();
    if (subject.noLoad()) {
      machine =
          machine.at(
              new Operation(
                  point.speed(),
                  Current.ZERO,
                  point.magnetTemperature(),
                  point.windingTemperature()));
    }
    ModelExport.Written written =
        ModelExport.write(machine, simulation.solver().options(), folder, progress);
    return new Export(written.files(), written.notices());
  }

  private static Result solve(Subject subject, List<String> notices, Progress progress) {
    Result result = subject.simulation().run(subject.noLoad(), progress).result();
    notices.addAll(Verdict.sentences(result));
    return result;
  }

  private static Map<String, byte[]> slices(Subject subject, double rotorAngle, Progress progress) {
    Design centred =
        subject
            .engine()
            .with(
                subject.design(),
                Map.of("eccentricity.kind", "none", "eccentricity.axialShift", "0"));
    Simulation simulation = subject.engine().prepare(centred, subject.solver()).aligned(progress);
    Machine machine = simulation.machine();
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Slices.Slice slice : Slices.of(machine, simulation.slicing())) {
      Current current = subject.noLoad() ? Current.ZERO : machine.operation().current();
      files.put(
          "slice-" + (files.size() + 1),
          utf8(new Femm(machine, slice.radius(), rotorAngle).text(slice.width(), current)));
    }
    return files;
  }

  private static Map<String, byte[]> fields(
      Subject subject, double rotorAngle, List<String> notices, Progress progress) {
    Simulation simulation = subject.simulation();
    Machine machine = simulation.machine();
    List<Slices.Slice> slices = Slices.of(machine, simulation.slicing());
    SliceField.Source source = subject.slices();
    Vtk cylinders = new Vtk(slices.size());
    for (int i = 0; i < slices.size(); i++) {
      source
          .at(slices.get(i).radius(), rotorAngle, !subject.noLoad(), progress)
          .ifPresent(cylinders::addSlice);
      progress.report(0.7 * (i + 1) / slices.size());
    }
    Vtk gap = new Vtk(1);
    Optional.ofNullable(
            simulation
                .run(true, progress.part(0.7, 1))
                .result()
                .maps()
                .get("airGapFluxDensity.map"))
        .ifPresent(map -> gap.addGap(map, Stack.readingPlane(machine)));
    Map<String, byte[]> files = new LinkedHashMap<>();
    cylinders
        .bytes()
        .ifPresentOrElse(
            bytes -> files.put("", bytes),
            () -> notices.add("No solver draws the slices of this design."));
    gap.bytes()
        .ifPresentOrElse(
            bytes -> files.put(files.isEmpty() ? "" : "gap", bytes),
            () -> notices.add(subject.solver() + " gives no gap field over the radius."));
    if (files.isEmpty()) {
      throw new InvalidInputException("There is no field to export. " + String.join(" ", notices));
    }
    return files;
  }

  private static Map<String, byte[]> tables(Result result) {
    Map<String, byte[]> files =
        new LinkedHashMap<>(Map.of("", utf8(ChartTable.csv(result.scalars()))));
    ResultCharts.of(result).forEach((key, chart) -> files.put(key, utf8(ChartTable.csv(chart))));
    return files;
  }

  private static Map<String, byte[]> pictures(Machine machine, Result result) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (View view : View.values()) {
      files.put(
          view.label().toLowerCase(Locale.ROOT),
          utf8(Pictures.svg(Drawing.of(machine, view), 640, 640, Theme.LIGHT)));
    }
    ResultCharts.of(result)
        .forEach((key, chart) -> files.put(key, utf8(Pictures.svg(chart, 640, 400, Theme.LIGHT))));
    return files;
  }

  private static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InvalidInputException(
          "The folder " + folder + " cannot be made: " + UserFiles.reason(e) + ".", e);
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
