package org.afpm.importers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Options;

/**
 * Settles which quantity each column holds: by the user's options, its heading or its neighbours.
 */
final class Roles {
  private final Options options;
  private final Surroundings around;

  Roles(Options options, Surroundings around) {
    this.options = options;
    this.around = around;
  }

  Layout assign(Layout layout) {
    Map<Quantity, Integer> given =
        new EnumMap<>(
            Map.of(
                Quantity.FIELD,
                options.get(TableImporter.H_COLUMN),
                Quantity.FLUX,
                options.get(TableImporter.B_COLUMN),
                Quantity.LOSS,
                options.get(TableImporter.LOSS_COLUMN),
                Quantity.FREQUENCY,
                options.get(TableImporter.FREQUENCY_COLUMN)));
    given.values().removeIf(position -> position == 0);
    for (int position : given.values()) {
      if (layout.fields().stream().noneMatch(field -> field.position() == position)
          || Collections.frequency(given.values(), position) > 1) {
        throw new InvalidInputException(
            "%s: column %s holds no numbers, or is given for two quantities."
                .formatted(layout.place().apply(0), position));
      }
    }
    List<Field> fields = new ArrayList<>(layout.fields());
    fields.replaceAll(field -> told(field, given));
    spread(fields);
    return layout.with(fields);
  }

  private static Field told(Field field, Map<Quantity, Integer> given) {
    Heading heading = field.heading();
    return given.entrySet().stream()
        .filter(entry -> entry.getValue() == field.position())
        .findFirst()
        .map(
            entry ->
                field.with(
                    heading
                        .as(entry.getKey(), heading.polarisation())
                        .at(
                            heading
                                .conditions()
                                .or(new Conditions(heading.number(), OptionalDouble.empty())))))
        .orElse(
            given.containsKey(field.quantity())
                    || field.quantity() == Quantity.UNKNOWN && given.size() > 1
                ? field.with(heading.as(Quantity.OTHER, false))
                : field);
  }

  /** In a matrix, the columns are headed only by a frequency or temperature. */
  private void spread(List<Field> fields) {
    Heading before = Heading.NONE;
    Field corner = fields.get(0);
    if (corner.quantity() == Quantity.LOSS
        && fields.stream()
            .skip(1)
            .allMatch(
                field ->
                    field.quantity() == Quantity.UNKNOWN
                        && field.heading().conditions().frequency().isPresent())) {
      before = corner.heading(); // it names the matrix's values, and stands over the flux densities
      fields.set(0, corner.with(Heading.NONE.as(Quantity.FLUX, false)));
    }
    for (int i = 1; i < fields.size(); i++) {
      Heading heading = fields.get(i).heading();
      if (heading.quantity() != Quantity.UNKNOWN) {
        before = heading.conditions().equals(Conditions.NONE) ? Heading.NONE : heading;
        continue;
      }
      Conditions conditions = heading.conditions();
      if (heading.number().isPresent() && heading.unit().isEmpty()) {
        double factor = around.frequencyUnit().orElse(Double.NaN);
        conditions =
            Double.isNaN(factor)
                ? conditions
                : new Conditions(
                    OptionalDouble.of(heading.number().getAsDouble() * factor),
                    conditions.temperature());
      }
      if (!conditions.equals(Conditions.NONE)) {
        if (fields.get(0).quantity() == Quantity.UNKNOWN
            && around.unit(Quantity.LOSS).isPresent()) {
          fields.set(0, fields.get(0).with(Heading.NONE.as(Quantity.FLUX, false)));
        }
        fields.set(
            i,
            fields
                .get(i)
                .with(
                    (before.equals(Heading.NONE) ? inMatrix(fields.get(0).quantity()) : before)
                        .at(conditions)));
      }
    }
  }

  private Heading inMatrix(Quantity axis) {
    boolean field =
        around.unit(Quantity.LOSS).isEmpty()
            && options.get(TableImporter.LOSS_UNIT).equals(TableImporter.AUTO)
            && (around.unit(Quantity.FIELD).isPresent()
                || !options.get(TableImporter.H_UNIT).equals(TableImporter.AUTO));
    Quantity quantity =
        axis == Quantity.FIELD
            ? Quantity.FLUX
            : axis != Quantity.FLUX ? Quantity.UNKNOWN : field ? Quantity.FIELD : Quantity.LOSS;
    return new Heading(
        quantity, false, false, Optional.empty(), "", Conditions.NONE, OptionalDouble.empty());
  }
}
