package org.afpm.solver.field;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.afpm.solver.data.Samples;

/**
 * The machine over a whole number of electrical periods at one current. Waveforms have equal steps
 * from rotor angle 0 and leave out the closing point. Each may have its own number of samples.
 */
public final class Sweep {
  private final int periods;
  private final List<Samples> fluxLinkages;
  private final Optional<Samples> torque;
  private final Optional<Inductance> inductance;
  private final OptionalDouble demagnetisingField;
  private final OptionalDouble torqueUncertainty;
  private final OptionalDouble zeroSequenceInductance;
  private final List<FluxHistory> fluxHistories;
  private final List<MagnetHistory> magnetHistories;
  private final List<Samples> coilLinkages;
  private final Optional<LateralForce> lateralForce;

  private Sweep(Builder parts) {
    periods = parts.periods;
    fluxLinkages = parts.fluxLinkages;
    torque = parts.torque;
    inductance = parts.inductance;
    demagnetisingField = parts.demagnetisingField;
    torqueUncertainty = parts.torqueUncertainty;
    zeroSequenceInductance = parts.zeroSequenceInductance;
    fluxHistories = parts.fluxHistories;
    magnetHistories = parts.magnetHistories;
    coilLinkages = parts.coilLinkages;
    lateralForce = parts.lateralForce;
  }

  /**
   * Starts a sweep over one period of a machine whose phases are alike.
   *
   * @param fluxLinkage of phase 0 in Wb; the number of samples is a multiple of 3
   */
  public static Builder balanced(Samples fluxLinkage) {
    int count = fluxLinkage.size();
    if (count == 0 || count % 3 != 0) {
      throw new IllegalArgumentException(count + " samples do not divide among three phases");
    }
    return new Builder(
        1,
        IntStream.range(0, 3)
            .mapToObj(
                phase ->
                    Samples.of(
                        count, i -> fluxLinkage.get(Math.floorMod(i - phase * count / 3, count))))
            .toList());
  }

  /** Starts a sweep from the flux linkage in Wb of each of the three phases. */
  public static Builder of(int periods, List<Samples> fluxLinkages) {
    if (periods < 1 || fluxLinkages.size() != 3) {
      throw new IllegalArgumentException("A sweep has three phases and at least one period");
    }
    return new Builder(periods, List.copyOf(fluxLinkages));
  }

  /** The number of electrical periods that the waveforms cover. */
  public int periods() {
    return periods;
  }

  /** The flux linkage of phase 0, 1 or 2. */
  public Samples fluxLinkage(int phase) {
    return fluxLinkages.get(phase);
  }

  /** The torque on all rotors in N·m. Without it, the torque follows from the flux linkages. */
  public Optional<Samples> torque() {
    return torque;
  }

  /** The inductances at this current. */
  public Optional<Inductance> inductance() {
    return inductance;
  }

  /** By how much the discretisation may have moved the torque's swing from peak to peak, in N·m. */
  public OptionalDouble torqueUncertainty() {
    return torqueUncertainty;
  }

  /**
   * A phase's incremental inductance in H for one small current through all three, as round a
   * delta.
   */
  public OptionalDouble zeroSequenceInductance() {
    return zeroSequenceInductance;
  }

  /** The strongest field against the magnetisation in any magnet, in A/m. */
  public OptionalDouble demagnetisingField() {
    return demagnetisingField;
  }

  /** The histories from which core and AC copper losses follow. */
  public List<FluxHistory> fluxHistories() {
    return fluxHistories;
  }

  /** The histories from which the magnets' eddy loss follows, by rising radius. */
  public List<MagnetHistory> magnetHistories() {
    return magnetHistories;
  }

  /**
   * Each coil's flux linkage as it is connected in its phase, if the solver gives it: the layout's
   * coils in their order, and then those of a second stator or face.
   */
  public List<Samples> coilLinkages() {
    return coilLinkages;
  }

  /** The unbalanced force across the shaft. */
  public Optional<LateralForce> lateralForce() {
    return lateralForce;
  }

  /** Collects the optional parts of a sweep. */
  public static final class Builder {
    private final int periods;
    private final List<Samples> fluxLinkages;
    private Optional<Samples> torque = Optional.empty();
    private Optional<Inductance> inductance = Optional.empty();
    private OptionalDouble demagnetisingField = OptionalDouble.empty();
    private OptionalDouble torqueUncertainty = OptionalDouble.empty();
    private OptionalDouble zeroSequenceInductance = OptionalDouble.empty();
    private List<FluxHistory> fluxHistories = List.of();
    private List<MagnetHistory> magnetHistories = List.of();
    private List<Samples> coilLinkages = List.of();
    private Optional<LateralForce> lateralForce = Optional.empty();

    private Builder(int periods, List<Samples> fluxLinkages) {
      this.periods = periods;
      this.fluxLinkages = fluxLinkages;
    }

    /** Sets {@link Sweep#torque}. */
    public Builder torque(Samples value) {
      torque = Optional.of(value);
      return this;
    }

    /** Sets {@link Sweep#inductance}. */
    public Builder inductance(Inductance value) {
      inductance = Optional.of(value);
      return this;
    }

    /** Sets {@link Sweep#zeroSequenceInductance}. */
    public Builder zeroSequenceInductance(double value) {
      zeroSequenceInductance = OptionalDouble.of(value);
      return this;
    }

    /** Sets {@link Sweep#torqueUncertainty}. */
    public Builder torqueUncertainty(double value) {
      torqueUncertainty = OptionalDouble.of(value);
      return this;
    }

    /** Sets {@link Sweep#demagnetisingField}. */
    public Builder demagnetisingField(double value) {
      demagnetisingField = OptionalDouble.of(value);
      return this;
    }

    /** Sets {@link Sweep#fluxHistories}. */
    public Builder fluxHistories(List<FluxHistory> value) {
      fluxHistories = List.copyOf(value);
      return this;
    }

    /** Sets {@link Sweep#magnetHistories}. */
    public Builder magnetHistories(List<MagnetHistory> value) {
      magnetHistories = List.copyOf(value);
      return this;
    }

    /** Sets {@link Sweep#coilLinkages}. */
    public Builder coilLinkages(List<Samples> value) {
      coilLinkages = List.copyOf(value);
      return this;
    }

    /** Sets {@link Sweep#lateralForce}. */
    public Builder lateralForce(LateralForce value) {
      lateralForce = Optional.of(value);
      return this;
    }

    /** The finished sweep. */
    public Sweep build() {
      return new Sweep(this);
    }
  }
}
