package org.afpm.numerics;

import java.util.function.IntFunction;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.complex.Complex;

/**
 * A real periodic function as the sum of {@code Re(c_n·exp(i·n·angle))} over the orders n from 0.
 * Commons Math transforms only lengths that are powers of two, which three phases never give.
 */
public final class Harmonics {
  public static final Harmonics ZERO = new Harmonics(new double[1], new double[1]);

  private static final int SAMPLES_PER_CYCLE = 8;

  private final double[] re;
  private final double[] im;

  private Harmonics(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** The function through samples at equal steps over one period. */
  public static Harmonics of(Samples samples) {
    return of(samples, samples.size() / 2);
  }

  /** The same, cut off above an order. */
  public static Harmonics of(Samples samples, int highestOrder) {
    int count = samples.size();
    double[] values = samples.toArray();
    Circle circle = new Circle(count);
    double[] re = new double[Math.min(highestOrder, count / 2) + 1];
    double[] im = new double[re.length];
    for (int order = 0; order < re.length; order++) {
      double sumRe = 0;
      double sumIm = 0;
      int phase = 0;
      for (double value : values) {
        sumRe += value * circle.cos[phase];
        sumIm -= value * circle.sin[phase];
        phase += phase + order >= count ? order - count : order;
      }
      double weight = (order == 0 || 2 * order == count ? 1.0 : 2.0) / count;
      re[order] = weight * sumRe;
      im[order] = weight * sumIm;
    }
    return new Harmonics(re, im);
  }

  /** The function with the given coefficients. */
  public static Harmonics of(int highestOrder, IntFunction<Complex> coefficient) {
    double[] re = new double[highestOrder + 1];
    double[] im = new double[re.length];
    for (int order = 0; order < re.length; order++) {
      Complex value = coefficient.apply(order);
      re[order] = value.getReal();
      im[order] = value.getImaginary();
    }
    return new Harmonics(re, im);
  }

  /** {@code exp(i·angle)}. */
  public static Complex turn(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  public int highestOrder() {
    return re.length - 1;
  }

  public Complex coefficient(int order) {
    return order < re.length ? new Complex(re[order], im[order]) : Complex.ZERO;
  }

  public double amplitude(int order) {
    return order < re.length ? Math.sqrt(re[order] * re[order] + im[order] * im[order]) : 0;
  }

  public double mean() {
    return re[0];
  }

  /** The root of the mean square. */
  public double rms() {
    double sum = re[0] * re[0];
    for (int order = 1; order < re.length; order++) {
      sum += (re[order] * re[order] + im[order] * im[order]) / 2;
    }
    return Math.sqrt(sum);
  }

  /** From peak to peak. */
  public double swing() {
    Samples values = sample(SAMPLES_PER_CYCLE * highestOrder() + 1);
    return values.max() - values.min();
  }

  /** The rms of all alternating parts but one order, over the rms of that order. */
  public double distortion(int fundamental) {
    double sum = 0;
    for (int order = 1; order < re.length; order++) {
      sum += order == fundamental ? 0 : re[order] * re[order] + im[order] * im[order];
    }
    return Math.sqrt(sum) / amplitude(fundamental);
  }

  /** Each coefficient times a factor that depends on its order. */
  public Harmonics filtered(IntFunction<Complex> factor) {
    return of(
        highestOrder(),
        order ->
            re[order] == 0 && im[order] == 0
                ? Complex.ZERO
                : coefficient(order).multiply(factor.apply(order)));
  }

  public Harmonics times(double factor) {
    return of(highestOrder(), order -> coefficient(order).multiply(factor));
  }

  public Harmonics plus(Harmonics other) {
    return of(
        Math.max(highestOrder(), other.highestOrder()),
        order -> coefficient(order).add(other.coefficient(order)));
  }

  /** The derivative with respect to the angle. */
  public Harmonics derivative() {
    return filtered(order -> new Complex(0, order));
  }

  /** The function that reaches each value later by an angle. */
  public Harmonics delayed(double angle) {
    return filtered(order -> turn(-order * angle));
  }

  /** The function that goes through the given number of this one's periods in one of its own. */
  public Harmonics repeated(int times) {
    return of(
        highestOrder() * times,
        order -> order % times == 0 ? coefficient(order / times) : Complex.ZERO);
  }

  public double value(double angle) {
    double stepCos = Math.cos(angle);
    double stepSin = Math.sin(angle);
    double sumRe = 0;
    double sumIm = 0;
    for (int order = re.length - 1; order >= 0; order--) {
      double next = sumRe * stepCos - sumIm * stepSin + re[order];
      sumIm = sumRe * stepSin + sumIm * stepCos + im[order];
      sumRe = next;
    }
    return sumRe;
  }

  /** The values at equal steps over one period. */
  public Samples sample(int count) {
    Circle circle = new Circle(count);
    double[] values = new double[count];
    for (int order = 0; order < re.length; order++) {
      if (re[order] != 0 || im[order] != 0) {
        int step = order % count;
        int phase = 0;
        for (int i = 0; i < count; i++) {
          values[i] += re[order] * circle.cos[phase] - im[order] * circle.sin[phase];
          phase += phase + step >= count ? step - count : step;
        }
      }
    }
    return Samples.of(values);
  }

  /** The fewest samples, in whole multiples of a step, that keep every order. */
  public Samples sampleInStepsOf(int step) {
    return sample(step * (2 * highestOrder() / step + 1));
  }

  /** The roots of unity. */
  private static final class Circle {
    private final double[] cos;
    private final double[] sin;

    Circle(int count) {
      cos = new double[count];
      sin = new double[count];
      for (int i = 0; i < count; i++) {
        cos[i] = Math.cos(2 * Math.PI * i / count);
        sin[i] = Math.sin(2 * Math.PI * i / count);
      }
    }
  }
}
