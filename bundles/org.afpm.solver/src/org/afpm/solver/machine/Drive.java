package org.afpm.solver.machine;

/** The inverter's DC voltage, its greatest rms phase current, and the greatest speed in rad/s. */
public record Drive(double dcVoltage, double maxCurrent, double maxSpeed) {}
