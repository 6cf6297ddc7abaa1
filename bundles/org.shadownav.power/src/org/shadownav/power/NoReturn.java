package org.shadownav.power;

/**
 * The point of no return: the first from which retracing the route to a haven breaks a limit.
 *
 * @param along metres along the route
 * @param hours from its start
 */
public record NoReturn(double along, double hours) {}
