package org.afpm.solver.field;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Current;

/**
 * The step from a solution without radial ends to one with them. What is not set stays as it is.
 */
public final class EndCorrection {
  /** Changes nothing. */
  public static final EndCorrection NONE = ofFluxLinkage(1).build();

  private final double fluxLinkage;
  private final Map<Integer, Double> harmonics;
  private final IntFunction<DoubleUnaryOperator> gapField;
  private final Map<FieldQuantity, Double> factors;
  private final OptionalDouble inductance;
  private final IntToDoubleFunction linkageHarmonics;
  private final Function<Current, LoadCorrection> onLoad;
  private final Result extras;

  private EndCorrection(Builder parts) {
    fluxLinkage = parts.fluxLinkage;
    harmonics = Map.copyOf(parts.harmonics);
    gapField = parts.gapField;
    factors = Map.copyOf(parts.factors);
    inductance = parts.inductance;
    linkageHarmonics = parts.linkageHarmonics;
    onLoad = parts.onLoad;
    extras = parts.extras;
  }

  /** Starts a correction from the factor on flux linkage, EMF and torque. */
  public static Builder ofFluxLinkage(double factor) {
    return new Builder(factor);
  }

  /** The factor on flux linkage, EMF and torque. */
  public double fluxLinkage() {
    return fluxLinkage;
  }

  /** The factor on the magnets' flux linkage of an odd electrical order. */
  public double fluxLinkage(int order) {
    return order == 1 ? fluxLinkage : linkageHarmonics.applyAsDouble(order);
  }

  /**
   * By electrical order, what the magnets' flux linkage of phase 0 gains beyond its factor: the
   * amplitude of a cosine about the winding's axis, over that of the corrected fundamental.
   */
  public Map<Integer, Double> harmonics() {
    return harmonics;
  }

  /** The factor on the gap field's fundamental at a radius. */
  public double gapField(double radius) {
    return gapField(radius, 1);
  }

  /** The factor at a radius on the gap field's harmonic of an odd electrical order. */
  public double gapField(double radius, int order) {
    return gapField.apply(order).applyAsDouble(radius);
  }

  /** The factor on a no-load figure. */
  public double factor(FieldQuantity quantity) {
    return factors.getOrDefault(quantity, 1.0);
  }

  /** What end turns and fringing add to the phase inductance in H, if the model knows it. */
  public OptionalDouble inductance() {
    return inductance;
  }

  /** What changes at a current beyond the factor and the inductance. It may take a solve. */
  public LoadCorrection onLoad(Current current) {
    return onLoad.apply(current);
  }

  /** The model's own results and warnings, which replace others of the same key. */
  public Result extras() {
    return extras;
  }

  /** Collects the parts of a correction. */
  public static final class Builder {
    private final double fluxLinkage;
    private final Map<Integer, Double> harmonics = new HashMap<>();
    private final Map<FieldQuantity, Double> factors = new EnumMap<>(FieldQuantity.class);
    private IntFunction<DoubleUnaryOperator> gapField = order -> radius -> 1;
    private OptionalDouble inductance = OptionalDouble.empty();
    private Function<Current, LoadCorrection> onLoad = current -> LoadCorrection.NONE;
    private Result extras = Result.EMPTY;
    private IntToDoubleFunction linkageHarmonics;

    private Builder(double fluxLinkage) {
      this.fluxLinkage = fluxLinkage;
      linkageHarmonics = order -> fluxLinkage;
    }

    /**
     * Gives the odd orders from 3 on factors of their own; the function is pure and thread-safe.
     */
    public Builder linkageHarmonics(IntToDoubleFunction factorOfOrder) {
      linkageHarmonics = factorOfOrder;
      return this;
    }

    /** Adds one of {@link EndCorrection#harmonics}. */
    public Builder harmonic(int order, double gain) {
      harmonics.put(order, gain);
      return this;
    }

    /**
     * Sets one {@link EndCorrection#gapField} for all harmonics; the function is pure and
     * thread-safe.
     */
    public Builder gapField(DoubleUnaryOperator factorAtRadius) {
      return gapHarmonics(order -> factorAtRadius);
    }

    /** Sets {@link EndCorrection#gapField} by odd order; the functions are pure and thread-safe. */
    public Builder gapHarmonics(IntFunction<DoubleUnaryOperator> factorAtRadius) {
      gapField = factorAtRadius;
      return this;
    }

    /** Sets the factor on a no-load figure. */
    public Builder factor(FieldQuantity quantity, double factor) {
      factors.put(quantity, factor);
      return this;
    }

    /** Sets {@link EndCorrection#inductance}. */
    public Builder inductance(double value) {
      inductance = OptionalDouble.of(value);
      return this;
    }

    /** Sets {@link EndCorrection#onLoad}; the function is pure and thread-safe. */
    public Builder onLoad(Function<Current, LoadCorrection> atCurrent) {
      onLoad = atCurrent;
      return this;
    }

    /** Sets {@link EndCorrection#extras}. */
    public Builder extras(Result result) {
      extras = result;
      return this;
    }

    /** The finished correction. */
    public EndCorrection build() {
      return new EndCorrection(this);
    }
  }
}
