package com.example.afpm;

import java.util.List;
import java.util.Optional;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.GapCircle;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;
import org.afpm.solver.machine.Topology;
import org.afpm.solver.machine.Winding;
import org.afpm.solver.machine.WindingLayout;
import org.osgi.service.component.annotations.Component;

/** The fundamental flux through each turn of a coreless winding, from a {@link ChargeField}. */
@Component
public final class ChargeSolver implements FieldSolver {
  private static final Option.Whole IMAGES =
      new Option.Whole("images", "Images", "The reflections in each rotor disc.", 16, 1, 100);
  private static final int RINGS = 40;
  private static final int ANGLES = 12;
  private static final int DEPTHS = 20;

  @Override
  public String id() {
    return "charges";
  }

  @Override
  public String name() {
    return "Surface charges and their images, in 3D";
  }

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public List<Option> options() {
    return List.of(IMAGES);
  }

  @Override
  public boolean modelsRadialEnds() {
    return true;
  }

  @Override
  public Optional<String> objection(Machine machine) {
    if (machine.topology() != Topology.CORELESS || machine.rotor().yokeThickness() == 0) {
      return Optional.of("it needs a coreless stator between two iron discs.");
    }
    Magnets magnets = machine.magnets();
    if (!(magnets.outline() instanceof Magnets.Sector)
        || magnets.skew() != 0
        || magnets.halbach().isPresent()
        || machine.rotor().inset()
        || !machine.eccentricity().centred()) {
      return Optional.of("it needs plain sector magnets on the surface of centred rotors.");
    }
    return machine.winding().layout().sideBySide() && coil(machine).windowWidth().isEmpty()
        ? Optional.empty()
        : Optional.of("it needs sector coils that lie side by side.");
  }

  @Override
  public FieldSolution solve(SolveRequest request, Progress progress) {
    Machine machine = request.machine();
    ChargeField field = new ChargeField(machine, request.options().get(IMAGES));
    Winding.AirCoil coil = coil(machine);
    double step = (coil.outerRadius() - coil.innerRadius()) / RINGS;
    double flux = 0;
    for (int ring = 0; ring < RINGS; ring++) {
      progress.checkCancelled();
      double radius = coil.innerRadius() + (ring + 0.5) * step;
      flux += fundamental(field, radius) * enclosed(machine, radius) * radius * step;
      progress.report((ring + 1.0) / RINGS);
    }
    WindingLayout layout = machine.winding().layout();
    double pitchFactor = Math.sin(Math.PI * machine.polePairs() / layout.slots());
    double distribution = layout.factor(machine.polePairs()) / pitchFactor;
    double peak = machine.seriesTurns() * distribution * flux;
    Samples linkage = Samples.of(12, i -> peak * Math.cos(2 * Math.PI * i / 12 - layout.axis()));
    double mean = machine.meanRadius();
    Samples circle =
        Samples.of(60, i -> field.axial(mean, 2 * Math.PI * i / (60 * machine.poles())));
    return FieldSolution.builder()
        .noLoad(Sweep.balanced(linkage).build())
        .gapField(new GapCircle(mean, 1, circle))
        .warning("charges gives the EMF's fundamental only, and lets no iron saturate.")
        .build();
  }

  private static double fundamental(ChargeField field, double radius) {
    double sum = 0;
    for (int i = 0; i < ANGLES; i++) {
      double angle = Math.PI / 2 * (i + 0.5) / ANGLES;
      sum += field.axial(radius, angle / field.machine().polePairs()) * Math.cos(angle);
    }
    return 2 * sum / ANGLES;
  }

  /** The mean over a coil's turns of the integral of cos(p·θ) between their two sides. */
  private static double enclosed(Machine machine, double radius) {
    Winding.AirCoil coil = coil(machine);
    double inside = Math.min(radius - coil.innerRadius(), coil.outerRadius() - radius);
    double reach = Math.min(coil.sideWidth(), inside);
    double sum = 0;
    for (int i = 0; i < DEPTHS; i++) {
      double offset = coil.sideGap() / 2 + reach * (i + 0.5) / DEPTHS;
      double half =
          Math.PI / machine.winding().layout().slots() - Math.asin(Math.min(1, offset / radius));
      sum += 2 * Math.sin(machine.polePairs() * Math.max(0, half)) / machine.polePairs();
    }
    return sum / DEPTHS * reach / coil.sideWidth();
  }

  private static Winding.AirCoil coil(Machine machine) {
    return machine.winding().airCoil().orElseThrow();
  }
}
