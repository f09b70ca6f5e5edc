package org.afpm.measure.fem3d;

import java.util.Random;
import org.afpm.io.Decimals;
import org.afpm.measure.Designs;
import org.afpm.measure.circuit.RandomDesigns;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;

/** Seeded random machines on load, from the wizard's current to deep saturation. */
final class LoadedMachines {
  private static final int INSET_ONE_IN = 10;
  private static final int SKEWED_ONE_IN = 5;
  private static final double MOST_OVERLOAD = 3.5;

  /** In electrical degrees. */
  private static final double MOST_ADVANCE = 40;

  /** Of a slot pitch. */
  private static final double LEAST_SKEW = 0.3;

  private final RandomDesigns designs;
  private final Random random;

  LoadedMachines(long seed) {
    designs = new RandomDesigns(seed);
    random = new Random(-seed);
  }

  /** The settings of the next one. */
  String next() {
    boolean inset = random.nextInt(INSET_ONE_IN) == 0;
    String settings = designs.nextSettings(inset, "").strip();
    Machine machine = Designs.machine(Designs.create(settings));
    boolean skewed =
        random.nextInt(SKEWED_ONE_IN) == 0
            && machine.stator().slotted()
            && machine.magnets().skew() == 0
            && machine.magnets().outline() instanceof Magnets.Sector;
    double skew =
        360.0
            / Math.max(machine.poles(), machine.stator().slots())
            * random.nextDouble(LEAST_SKEW, 1);
    return settings
        + (skewed ? " magnet.skew=" + Decimals.format(skew, 3) : "")
        + " operation.current="
        + Decimals.format(
            machine.operation().current().rms() * random.nextDouble(1, MOST_OVERLOAD), 3)
        + " operation.currentAngle="
        + (random.nextBoolean() ? 0 : Math.round(random.nextDouble(MOST_ADVANCE)));
  }
}
