package org.afpm.solver.machine;

/** The working point: the speed in rad/s, the current, and two temperatures in °C. */
public record Operation(
    double speed, Current current, double magnetTemperature, double windingTemperature) {}
