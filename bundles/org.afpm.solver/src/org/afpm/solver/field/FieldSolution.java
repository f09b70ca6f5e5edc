package org.afpm.solver.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.solver.data.Result;

/** What a field solver found. It holds only what the solver can compute. */
public final class FieldSolution {
  private final Optional<Sweep> noLoad;
  private final List<Sweep> loads;
  private final List<GapCircle> gapField;
  private final Map<FieldQuantity, Double> quantities;
  private final Result extras;

  private FieldSolution(Builder parts) {
    noLoad = parts.noLoad;
    loads = List.copyOf(parts.loads);
    gapField =
        parts.gapField.stream().sorted(Comparator.comparingDouble(GapCircle::radius)).toList();
    quantities = Map.copyOf(parts.quantities);
    extras = parts.extras.build();
  }

  /** Starts an empty solution. */
  public static Builder builder() {
    return new Builder();
  }

  /** The sweep without current. Its torque is the cogging torque. */
  public Optional<Sweep> noLoad() {
    return noLoad;
  }

  /**
   * One sweep for each requested current, in order. A solver that knows no armature field gives
   * none, and the torque then follows from the no-load flux linkage.
   */
  public List<Sweep> loads() {
    return loads;
  }

  /** The gap field by rising radius. The circle nearest to the mean radius gives the figures. */
  public List<GapCircle> gapField() {
    return gapField;
  }

  /** A no-load figure, if the solver gives it. */
  public OptionalDouble quantity(FieldQuantity quantity) {
    Double value = quantities.get(quantity);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The solver's own results and warnings, which reach the user unchanged. */
  public Result extras() {
    return extras;
  }

  /** Collects the parts of a solution. */
  public static final class Builder {
    private final List<Sweep> loads = new ArrayList<>();
    private final List<GapCircle> gapField = new ArrayList<>();
    private final Map<FieldQuantity, Double> quantities = new EnumMap<>(FieldQuantity.class);
    private final Result.Builder extras = Result.builder();
    private Optional<Sweep> noLoad = Optional.empty();

    private Builder() {}

    /** Sets {@link FieldSolution#noLoad}. */
    public Builder noLoad(Sweep sweep) {
      noLoad = Optional.of(sweep);
      return this;
    }

    /** Adds the sweep of the next requested current. */
    public Builder load(Sweep sweep) {
      loads.add(sweep);
      return this;
    }

    /** Adds a circle of the gap field. */
    public Builder gapField(GapCircle circle) {
      gapField.add(circle);
      return this;
    }

    /** Sets a no-load figure. */
    public Builder quantity(FieldQuantity quantity, double value) {
      quantities.put(quantity, value);
      return this;
    }

    /** Adds results of the solver's own. */
    public Builder extras(Result result) {
      extras.add(result);
      return this;
    }

    /** Adds a sentence on why the solution may be off. */
    public Builder warning(String text) {
      extras.warning(text);
      return this;
    }

    /** The finished solution. */
    public FieldSolution build() {
      return new FieldSolution(this);
    }
  }
}
