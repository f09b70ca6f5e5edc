package org.afpm.solver.conformal;

import org.afpm.geometry.Carter;
import org.afpm.io.BuiltIn;
import org.afpm.solver.Options;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;
import org.osgi.service.component.annotations.Component;

/** Carter's (1901) factor alone: the slots weaken the field evenly, so nothing cogs. */
@Component
public final class CarterSlotting extends BuiltIn implements Slotting {
  public CarterSlotting() {
    super("carter", "Carter's factor, without slot ripple", "1.0.0");
  }

  @Override
  public Permeance permeance(Slots slots, double distance, int samples, Options options) {
    double mean = 1 / Carter.factor(slots.pitch(), slots.opening(), slots.gap());
    return new Permeance(Samples.of(samples, i -> mean), Samples.of(samples, i -> 0));
  }
}
