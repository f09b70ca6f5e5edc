package org.afpm.solver.fourier;

import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Vectors;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * As Guo and Huang (2016) publish it: flux and shear stress of the product field in the middle of
 * the gap (eqs 6 and 11).
 */
final class ProductSlots implements SlotEffect {
  private final SlotRow row;
  private final Slotting.Permeance permeance;
  private final Harmonics squareRe;
  private final Harmonics squareIm;

  ProductSlots(SlotRow row) {
    this.row = row;
    permeance = row.permeance(row.airGap() / 2, row.midGapSamples());
    Samples axial = permeance.axial();
    Samples tangential = permeance.tangential();
    squareRe =
        Harmonics.of(
            Samples.of(
                axial.size(),
                i -> axial.get(i) * axial.get(i) - tangential.get(i) * tangential.get(i)));
    squareIm = Harmonics.of(Samples.of(axial.size(), i -> 2 * axial.get(i) * tangential.get(i)));
  }

  @Override
  public double coupling(double k) {
    int count = permeance.axial().size();
    double step = row.slots().pitch() / count;
    double lift = k * row.airGap() / 2;
    if (lift > 10) {
      return row.plainCoupling(k);
    }
    double sum = 0;
    for (int i = 0; i <= count / 2; i++) {
      double from = k * step * Math.max(0, i - 0.5);
      double to = k * step * Math.min(count / 2.0, i + 0.5);
      sum +=
          Math.cosh(lift) * permeance.axial().get(i) * (Math.sin(to) - Math.sin(from))
              - Math.sinh(lift) * permeance.tangential().get(i) * (Math.cos(from) - Math.cos(to));
    }
    return 2 * sum / (k * row.slots().pitch());
  }

  /** The shear is Im((B·λ)²)/2μ0 with B = Σ b·cos(kx - ik·gap/2), and the energy its integral. */
  @Override
  public double energy(double[] face, int order, int slotOrder) {
    double square = 0;
    for (int first = order - 2 * face.length + 1; first < 2 * face.length; first += 2) {
      square += face[Math.abs(first) / 2] * face[Math.abs(order - first) / 2] / 4;
    }
    double lift = order * row.wavenumber() * row.airGap() / 2;
    if (lift > 20) {
      return 0;
    }
    double cosine = squareRe.coefficient(slotOrder).getReal();
    double sine = -squareIm.coefficient(slotOrder).getImaginary();
    return -square
        * (cosine * Math.sinh(lift) - sine * Math.cosh(lift))
        / (4 * MagnetisationCurve.MU_0 * order * row.wavenumber());
  }

  @Override
  public double pressure(double[] face) {
    return squareRe.mean() * Vectors.dot(face, face) / (4 * MagnetisationCurve.MU_0);
  }
}
