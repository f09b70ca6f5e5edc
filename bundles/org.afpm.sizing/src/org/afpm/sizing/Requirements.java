package org.afpm.sizing;

import java.util.Optional;
import org.afpm.io.Decimals;
import org.afpm.model.Dimension;
import org.afpm.solver.InvalidInputException;

/**
 * What a machine has to do, in SI.
 *
 * @param torque at the shaft up to the base speed
 * @param speed the base speed
 * @param topTorque at the top speed
 * @param topSpeed at least the base speed
 * @param dcVoltage of the inverter
 * @param diameter the greatest, with the end turns; infinite if it is free
 * @param length the greatest; infinite if it is free
 * @param continuousShare of the full current that must not overheat the machine
 * @param frequency the greatest electrical one
 */
public record Requirements(
    double torque,
    double speed,
    double topTorque,
    double topSpeed,
    double dcVoltage,
    double diameter,
    double length,
    double continuousShare,
    double frequency) {
  /** Steady control takes this many switching periods in an electrical one. */
  private static final int PULSES = 10;

  /** From a vehicle if the inputs describe one, and else from torque and speed. */
  public static Requirements of(Inputs inputs) {
    Optional<Input> road = inputs.firstGiven(Input.VEHICLE).or(() -> inputs.firstGiven(Input.DUTY));
    Optional<Input> shaft = inputs.firstGiven(Input.SHAFT);
    if (road.isPresent() && shaft.isPresent()) {
      throw new InvalidInputException(
          "%s describes a vehicle, which sets %s itself. Give only one of the two."
              .formatted(inputs.name(road.get()), inputs.name(shaft.get())));
    }
    return road.isPresent() ? ofVehicle(inputs) : ofShaft(inputs);
  }

  private static Requirements ofShaft(Inputs inputs) {
    double torque = inputs.get(Input.TORQUE);
    double speed = inputs.get(Input.SPEED);
    double top = atLeast(inputs, Input.TOP_SPEED, Input.SPEED);
    return limited(
        inputs,
        torque,
        speed,
        inputs.find(Input.TOP_TORQUE).orElse(torque * speed / (2 * top)),
        top);
  }

  private static Requirements ofVehicle(Inputs inputs) {
    Vehicle vehicle = Vehicle.of(inputs);
    double velocity = inputs.get(Input.ROAD_SPEED);
    double top = atLeast(inputs, Input.TOP_ROAD_SPEED, Input.ROAD_SPEED);
    double torque =
        vehicle.torque(velocity, inputs.get(Input.ACCELERATION), inputs.get(Input.GRADE));
    if (torque == 0) {
      throw new InvalidInputException(
          "This vehicle meets no resistance, so it needs no torque. Give "
              + inputs.name(Input.GRADE)
              + " or "
              + inputs.name(Input.ACCELERATION)
              + ".");
    }
    return limited(
        inputs, torque, vehicle.speed(velocity), vehicle.torque(top, 0, 0), vehicle.speed(top));
  }

  private static double atLeast(Inputs inputs, Input top, Input base) {
    double value = inputs.find(top).orElse(inputs.get(base));
    if (value < inputs.get(base)) {
      throw new InvalidInputException(
          inputs.name(top) + " must be at least " + inputs.name(base) + ".");
    }
    return value;
  }

  /** Where the top speed asks for the greater torque, it is the base speed too. */
  private static Requirements limited(
      Inputs inputs, double torque, double speed, double topTorque, double topSpeed) {
    double frequency = inputs.get(Input.SWITCHING_FREQUENCY) / PULSES;
    if (topSpeed > 2 * Math.PI * frequency) {
      throw new InvalidInputException(
          "%s must be at least %s kHz: ten times the frequency of two poles at %s."
              .formatted(
                  inputs.name(Input.SWITCHING_FREQUENCY),
                  Decimals.brief(PULSES * topSpeed / (2e3 * Math.PI)),
                  Dimension.SPEED.describe(topSpeed)));
    }
    return new Requirements(
        Math.max(torque, topTorque),
        topTorque > torque ? topSpeed : speed,
        topTorque,
        topSpeed,
        inputs.get(Input.DC_VOLTAGE),
        inputs.find(Input.DIAMETER).orElse(Double.POSITIVE_INFINITY),
        inputs.find(Input.LENGTH).orElse(Double.POSITIVE_INFINITY),
        inputs.get(Input.CONTINUOUS),
        frequency);
  }
}
