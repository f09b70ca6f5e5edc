package org.afpm.physics;

import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.afpm.acceptance.SharedSettings;
import org.afpm.geometry.Interval;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.solver.data.Result;
import org.afpm.solver.getdp.GetDpSolver;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.machine.Topology;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The hot spot beside a conduction model of one slot pitch in GetDP, which shares nothing with the
 * product but the inputs. Its liner lies inside the slot, and its gap takes no heat. Its coils make
 * the heat that reaches the coolant: the rest leaves through end turns and gap, which a section
 * does not have.
 */
@Tag("slow")
class HotSpotTest {
  private static final String SECTION =
      """
      xs[] = {0, Opening / 2, Width / 2 - Liner, Width / 2, Pitch / 2};
      zs[] = {0, Tips, Tips + Liner, Tips + Height - Liner, Tips + Height, Tips + Height + Yoke};
      SetFactory("OpenCASCADE");
      coil[] = {}; liner[] = {}; iron[] = {};
      For i In {0:3}
        For j In {0:4}
          If (xs[i + 1] - xs[i] > 1e-9 && zs[j + 1] - zs[j] > 1e-9)
            s = 1 + 5 * i + j;
            Rectangle(s) = {xs[i], zs[j], 0, xs[i + 1] - xs[i], zs[j + 1] - zs[j]};
            If (i == 3 || j == 4 || (j == 0 && i > 0))
              iron[] += s;
            ElseIf (i < 2 && j == 2)
              coil[] += s;
            Else
              liner[] += s;
            EndIf
          EndIf
        EndFor
      EndFor
      Coherence;
      Physical Surface(1) = coil[]; Physical Surface(2) = liner[]; Physical Surface(3) = iron[];
      Physical Curve(4) = Curve In BoundingBox {-1, zs[5] - 1e-6, -1, 1, 1, 1};
      Mesh.MeshSizeMax = Width / 40;
      """;

  private static final String PROBLEM =
      """
      Group { Coil = Region[1]; Liners = Region[2]; Iron = Region[3]; Back = Region[4]; Body = Region[{1, 2, 3}]; Whole = Region[{1, 2, 3, 4}]; }
      Function { k[Coil] = CoilK; k[Liners] = LinerK; k[Iron] = IronK; }
      Jacobian { { Name J; Case { { Region Back; Jacobian Sur; } { Region Body; Jacobian Vol; } } } }
      Integration { { Name I; Case { { Type Gauss; Case {
        { GeoElement Line; NumberOfPoints 2; } { GeoElement Triangle; NumberOfPoints 3; } } } } } }
      FunctionSpace { { Name H; Type Form0; BasisFunction {
        { Name n; NameOfCoef t; Function BF_Node; Support Whole; Entity NodesOf[All]; } } } }
      Formulation { { Name F; Type FemEquation; Quantity { { Name T; Type Local; NameOfSpace H; } } Equation {
        Integral { [ k[] * Dof{d T}, {d T} ]; In Body; Jacobian J; Integration I; }
        Integral { [ -Source, {T} ]; In Coil; Jacobian J; Integration I; }
        Integral { [ Film * Dof{T}, {T} ]; In Back; Jacobian J; Integration I; } } } }
      Resolution { { Name R; System { { Name S; NameOfFormulation F; } } Operation { Generate[S]; Solve[S]; } } }
      PostProcessing { { Name P; NameOfFormulation F; Quantity { { Name T; Value { Term { [ {T} ]; In Body; Jacobian J; } } } } } }
      PostOperation { { Name O; NameOfPostProcessing P; Operation { Print[ T, OnElementsOf Coil, Format SimpleTable, File "rise.txt" ]; } } }
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stator.slots=24 poles=20 stator.slotWidth=10 stator.slotDepth=15 stator.tipHeight=0",
        "stator.slots=36 poles=12 stator.slotWidth=5 stator.slotDepth=25 stator.tipHeight=1.5 stator.slotOpening=2 winding.fillFactor=0.65",
        "topology=double-stator stator.slots=12 poles=8 stator.slotWidth=20 stator.slotDepth=12 stator.tipHeight=3 stator.slotOpening=5",
        "topology=torus-ns stator.slots=18 poles=12 stator.slotWidth=12 stator.slotDepth=20 stator.tipHeight=0 cooling.insulationConductivity=1"
      })
  void theHotSpotIsWithinATenthOfItsRise(String shape) throws IOException, InterruptedException {
    assumeTrue(new GetDpSolver().missingPrograms().isEmpty(), "Skipped: Gmsh and GetDP are needed");
    Design design =
        Designs.create(
            SharedSettings.COARSE
                + shape
                + " cooling.kind=liquid cooling.coolantTemperature=25 operation.speed=10 cooling.linerThickness=0.15");
    Design loaded =
        Designs.ENGINE.with(
            design,
            Designs.settings(
                "cooling.coupled=true operation.current="
                    + Designs.run(design).value("current.continuous")));
    Result result = Designs.run(loaded);
    assertWithin(
        10, peakRise(Designs.machine(loaded), result), result.value("temperature.hotSpot") - 25);
  }

  private double peakRise(Machine machine, Result result) throws IOException, InterruptedException {
    Stator stator = machine.stator();
    double liner = machine.cooling().linerThickness();
    double resin = machine.cooling().insulationConductivity();
    double fill = result.value("fillFactor");
    double coils =
        machine.topology().gaps()
            * stator.slots()
            * (stator.slotWidth() - 2 * liner)
            * (stator.slotDepth() - 2 * liner)
            * (machine.outerRadius() - machine.innerRadius());
    double yoke = stator.yokeThickness() / (machine.topology() == Topology.TORUS_NS ? 2 : 1);
    double iron = stator.steel().thermalConductivity() * stator.stackingFactor();
    double back =
        machine.topology().gaps()
            * new Interval(machine.innerRadius(), machine.outerRadius()).ringArea();
    double heat = back * (result.value("temperature.core") - 25) / (1 / 2000.0 + yoke / (2 * iron));
    assertWithin(15, result.value("loss.copper"), heat);
    String constants =
        String.format(
            Locale.ROOT,
            "Width = %s; Height = %s; Tips = %s; Opening = %s; Pitch = %s; Yoke = %s; Liner = %s; CoilK = %s; LinerK = %s; IronK = %s; Film = 2000; Source = %s;%n",
            stator.slotWidth(),
            stator.slotDepth(),
            stator.tipHeight(),
            stator.tipHeight() > 0 ? stator.slotOpening() : stator.slotWidth() / 2,
            machine.slotPitch(machine.meanRadius()),
            yoke,
            liner,
            resin * (1 + fill) / (1 - fill),
            resin,
            iron,
            heat / coils);
    Files.writeString(folder.resolve("slot.geo"), constants + SECTION);
    Files.writeString(folder.resolve("slot.pro"), constants + PROBLEM);
    execute("gmsh", "-2", "-format", "msh22", "slot.geo");
    execute("getdp", "slot.pro", "-solve", "R", "-pos", "O");
    // Each line has an element's corners, and ends with a value at one of them.
    return Files.readAllLines(folder.resolve("rise.txt")).stream()
        .filter(line -> !line.isBlank())
        .mapToDouble(line -> Double.parseDouble(line.strip().replaceFirst(".*\\s", "")))
        .max()
        .orElseThrow();
  }

  private void execute(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    int status =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertEquals(0, status, Files.readString(log));
  }
}
