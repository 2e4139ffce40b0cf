package org.sphereload.workbench;

import org.sphereload.model.FreeStream;

/**
 * A sphere in a gas, in SI units.
 *
 * @param diameter in m
 * @param speed relative to the gas, in m/s
 */
public record SphereInStream(FreeStream stream, double diameter, double speed) {}
