package org.afpm.solver.conformal;

import org.afpm.io.BuiltIn;
import org.afpm.solver.Options;
import org.afpm.solver.Slotting;
import org.osgi.service.component.annotations.Component;

/**
 * The Schwarz–Christoffel map of one infinitely deep slot, after Tak and Ro (2020), eqs 49–60.
 * Where one slot's disturbance reaches past its own pitch, those of all slots are added. That keeps
 * the field continuous, and its mean at Carter's value.
 */
@Component
public final class OneSlotMap extends BuiltIn implements Slotting {
  /** The disturbance dies away as exp(-π·x/gap), so to 1e-7 within this many gaps. */
  private static final double REACH = 5;

  public OneSlotMap() {
    super("sc-slot", "Schwarz–Christoffel map of one deep slot (Tak)", "1.0.0");
  }

  @Override
  public Permeance permeance(Slots slots, double distance, int samples, Options options) {
    double half = slots.opening() / 2;
    // Eq. 58 with w = -exp(2·s) is cosh(s) / √(cosh²(s) + (half/gap)²).
    StripMap map = StripMap.ofDeepSlot(half / slots.gap());
    return new GapLine(map, 2 * slots.gap() / Math.PI, slots, distance)
        .superposed(samples, half + REACH * slots.gap());
  }
}
