package org.afpm.measure.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.afpm.geometry.Interval;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.model.design.Design;
import org.afpm.model.material.MagnetEntry;
import org.afpm.physics.Simulation;
import org.afpm.physics.map.DriveModel;
import org.afpm.physics.map.Quadrant;
import org.afpm.physics.rating.Armature;
import org.afpm.physics.rating.CoilPath;
import org.afpm.physics.rating.Loss;
import org.afpm.physics.rating.Losses;
import org.afpm.physics.rating.Thermal;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.material.MagnetisationCurve;

/** Inductance, slot loss, temperature and the field-weakening envelope against closed forms. */
public final class DriveValidation implements Validation {
  private static final String IDEAL =
      "stator.material=linear:100000 rotor.material=linear:100000 solver.leakage=none solver.slices=2 ";

  @Override
  public String title() {
    return "Circuit, heat and envelope against closed forms";
  }

  @Override
  public String method() {
    return """
        The machines are those of `afpm new` with ideal steel. The inductance's reference is the harmonic series of the \
        gap plus the slots' permeances, without the ends; it treats a slot opening as a current sheet, which is why \
        slotted machines get a wider band. The slot's AC loss is set beside Dowell's low-frequency term, for a machine \
        whose magnets are next to nothing. The core's temperature is that of heat that flows straight through half the \
        yoke and into the coolant; the network also lets a little leave through the air. The envelope is that of a \
        linear machine without resistance: the full q current, then the crossing of the current and voltage circles, \
        then the top of the voltage circle.""";
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> rows = new ArrayList<>();
    rows.add(inductance("YASA with open slots", "topology=yasa stator.tipHeight=0").within(4));
    rows.add(
        inductance(
                "torus with distributed coils",
                "topology=torus-ns winding.span=3 stator.tipHeight=0")
            .within(4));
    rows.add(inductance("slotless torus", "topology=torus-nn stator.slots=0").within(1.5));
    rows.add(inductance("coreless", "topology=coreless").within(1.5));
    rows.add(slotLoss());
    rows.add(coreTemperature());
    addEnvelope(rows);
    return rows;
  }

  private static Comparison inductance(String subject, String settings) {
    Simulation simulation = Designs.ENGINE.prepare(Designs.create(IDEAL + settings));
    Machine machine = simulation.machine();
    Sweep sweep =
        simulation
            .solve(SolveRequest.Scope.FULL, List.of(machine.operation().current()), Progress.NONE)
            .loads()
            .get(0);
    return Comparison.of(
        "Inductance, " + subject,
        "slice-fem",
        1e6 * new Armature(machine).inductance(),
        1e6 * sweep.inductance().orElseThrow().d(),
        "µH");
  }

  /**
   * The field rises in a straight line from the slot's bottom, so its mean square is a third of
   * that at the top.
   */
  private static Comparison slotLoss() {
    Design design =
        Designs.create(
            IDEAL
                + "stator.slots=12 poles=10 winding.layers=1 stator.slotWidth=6 stator.slotDepth=60 winding.turns=80 winding.wireDiameter=1.5 "
                + "magnet.remanence=0.01 magnet.thickness=2 operation.current=20 operation.speed=2400");
    Machine machine = Designs.machine(design);
    double top = MagnetisationCurve.MU_0 * 80 * 20 * Math.sqrt(2) / 0.006;
    double metal =
        12 * 80 * Math.PI / 4 * 1.5e-3 * 1.5e-3 * (machine.outerRadius() - machine.innerRadius());
    double exact =
        metal
            * Math.pow(400 * Math.PI * top * 1.5e-3, 2)
            / (3 * 32 * machine.winding().wire().material().resistivity());
    return Comparison.of(
            "AC copper loss in a deep slot",
            "slice-fem",
            exact,
            Designs.run(design).value("loss.copperAc"),
            "W")
        .within(3);
  }

  private static Comparison coreTemperature() {
    Machine machine =
        Designs.machine(
            Designs.create(
                "stator.slots=0 stator.yokeThickness=4 cooling.kind=liquid cooling.heatTransfer=20000 cooling.coolantTemperature=25"));
    double area = new Interval(machine.innerRadius(), machine.outerRadius()).ringArea();
    double conductivity =
        machine.stator().steel().thermalConductivity() * machine.stator().stackingFactor();
    Thermal.State state =
        new Thermal(machine, CoilPath.of(machine), 0)
            .settle(new Losses(Map.of(Loss.STATOR_YOKE, 2000.0)))
            .orElseThrow();
    return Comparison.of(
            "Core's rise over its coolant at 2 kW",
            "rating",
            2000 / area * (1 / 20000.0 + 0.002 / conductivity),
            state.core() - 25,
            "K")
        .within(1);
  }

  private static void addEnvelope(List<Comparison> rows) {
    Design design =
        Designs.create(
            IDEAL
                + "stator.slots=0 winding.turns=30 winding.strands=10000 winding.resistance=1e-6 drive.maxCurrent=200 drive.dcVoltage=400 drive.maxSpeed=20000 operation.current=10");
    // The magnets' eddy loss would brake the shaft, and so move the best current.
    design
        .getMaterials()
        .forEach(
            entry ->
                entry.setResistivity(entry instanceof MagnetEntry ? null : entry.getResistivity()));
    Result run = Designs.run(design);
    Simulation simulation = Designs.ENGINE.prepare(design);
    Machine machine = simulation.machine();
    double linkage = run.value("fluxLinkage.fundamental");
    double inductance = (run.value("inductance.d") + run.value("inductance.q")) / 2;
    double peak = 200 * Math.sqrt(2);
    DriveModel model = DriveModel.solve(simulation, machine.drive().maxSpeed(), 3, Progress.NONE);
    for (int rpm : List.of(1000, 3000, 5000, 12000)) {
      double speed = rpm * Math.PI / 30;
      double reach = 400 / Math.sqrt(3) / (speed * machine.polePairs() * inductance);
      double centre = linkage / inductance;
      double d = Math.min(0, (reach * reach - centre * centre - peak * peak) / (2 * centre));
      double q = d < -centre ? reach : Math.sqrt(peak * peak - d * d);
      String region = d == 0 ? "full current" : d < -centre ? "voltage alone" : "field weakening";
      double torque =
          model.torque(model.at(speed).strongest(Quadrant.MOTOR).orElseThrow().current());
      rows.add(
          Comparison.of(
                  "Peak torque at " + rpm + " rpm, " + region,
                  "slice-fem",
                  1.5 * machine.polePairs() * linkage * q,
                  torque,
                  "N·m")
              .within(0.5));
    }
  }
}
