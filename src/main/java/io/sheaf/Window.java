package io.sheaf;

import java.time.Instant;

/**
 * One period of a resampled {@link TimeSeries}.
 *
 * @param start the period's first instant
 * @param stats the statistics of its readings
 */
public record Window(Instant start, Stats stats) {}
