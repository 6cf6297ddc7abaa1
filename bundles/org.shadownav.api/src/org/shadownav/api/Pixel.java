package org.shadownav.api;

/**
 * A pixel of an image.
 *
 * @param column from 0 at the left
 * @param row from 0 at the top
 */
public record Pixel(int column, int row) {}
