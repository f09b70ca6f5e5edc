package org.afpm.sizing;

import java.util.Optional;
import java.util.OptionalDouble;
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
 * @param rimSpeed the greatest of the rotor at the top speed, if the user states one
 * @param continuousShare of the full current that must not overheat the machine
 * @param efficiency the least at the full torque and the base speed, as a ratio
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
    OptionalDouble rimSpeed,
    double continuousShare,
    OptionalDouble efficiency,
    double frequency) {
  /**
   * In m/s. A spinning ring has a hoop stress of ρ·v², which here is 75 MPa for sintered NdFeB:
   * about its tensile strength. So beyond this the magnets cannot even hold themselves.
   */
  static final double USUAL_RIM_SPEED = 100;

  /** Steady control takes this many switching periods in an electrical one. */
  private static final int PULSES = 10;

  /** From a vehicle if the inputs describe one, and else from torque and speed. */
  public static Requirements of(SizingInputs inputs) {
    Optional<SizingInput> road =
        inputs.firstGiven(SizingInput.VEHICLE).or(() -> inputs.firstGiven(SizingInput.DUTY));
    Optional<SizingInput> shaft = inputs.firstGiven(SizingInput.SHAFT);
    if (road.isPresent() && shaft.isPresent()) {
      throw new InvalidInputException(
          "%s describes a vehicle, which sets %s itself. Give only one of the two."
              .formatted(inputs.name(road.get()), inputs.name(shaft.get())));
    }
    return road.isPresent() ? ofVehicle(inputs) : ofShaft(inputs);
  }

  public static Requirements ofShaft(SizingInputs inputs) {
    double torque = inputs.get(SizingInput.TORQUE);
    double speed = inputs.get(SizingInput.SPEED);
    double top = atLeast(inputs, SizingInput.TOP_SPEED, SizingInput.SPEED);
    return limited(
        inputs,
        torque,
        speed,
        inputs.find(SizingInput.TOP_TORQUE).orElse(torque * speed / (2 * top)),
        top);
  }

  public static Requirements ofVehicle(SizingInputs inputs) {
    Vehicle vehicle = Vehicle.of(inputs);
    double velocity = inputs.get(SizingInput.ROAD_SPEED);
    double top = atLeast(inputs, SizingInput.TOP_ROAD_SPEED, SizingInput.ROAD_SPEED);
    double torque =
        vehicle.torque(
            velocity, inputs.get(SizingInput.ACCELERATION), inputs.get(SizingInput.GRADE));
    if (torque == 0) {
      throw new InvalidInputException(
          "This vehicle meets no resistance, so it needs no torque. Give "
              + inputs.name(SizingInput.GRADE)
              + " or "
              + inputs.name(SizingInput.ACCELERATION)
              + ".");
    }
    return limited(
        inputs, torque, vehicle.speed(velocity), vehicle.torque(top, 0, 0), vehicle.speed(top));
  }

  /** At the full torque and the base speed. */
  double power() {
    return torque * speed;
  }

  private static double atLeast(SizingInputs inputs, SizingInput top, SizingInput base) {
    double value = inputs.find(top).orElse(inputs.get(base));
    if (value < inputs.get(base)) {
      throw new InvalidInputException(
          inputs.name(top) + " must be at least " + inputs.name(base) + ".");
    }
    return value;
  }

  /** Where the top speed asks for the greater torque, it is the base speed too. */
  private static Requirements limited(
      SizingInputs inputs, double torque, double speed, double topTorque, double topSpeed) {
    double frequency = inputs.get(SizingInput.SWITCHING_FREQUENCY) / PULSES;
    if (topSpeed > 2 * Math.PI * frequency) {
      throw new InvalidInputException(
          "%s must be at least %s kHz: ten times the frequency of two poles at %s."
              .formatted(
                  inputs.name(SizingInput.SWITCHING_FREQUENCY),
                  Decimals.brief(PULSES * topSpeed / (2e3 * Math.PI)),
                  Dimension.SPEED.describe(topSpeed)));
    }
    return new Requirements(
        Math.max(torque, topTorque),
        topTorque > torque ? topSpeed : speed,
        topTorque,
        topSpeed,
        inputs.get(SizingInput.DC_VOLTAGE),
        inputs.find(SizingInput.DIAMETER).orElse(Double.POSITIVE_INFINITY),
        inputs.find(SizingInput.LENGTH).orElse(Double.POSITIVE_INFINITY),
        inputs.find(SizingInput.RIM_SPEED),
        inputs.get(SizingInput.CONTINUOUS),
        inputs.find(SizingInput.EFFICIENCY),
        frequency);
  }
}
