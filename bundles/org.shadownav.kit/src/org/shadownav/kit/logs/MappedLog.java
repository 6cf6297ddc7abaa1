package org.shadownav.kit.logs;

import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.DriveLog;

/**
 * A drive log with its orbital map.
 *
 * @param truth the place of each frame, on the map's frame, so it jumps where the map does; empty
 *     if it is not known
 */
public record MappedLog(DriveLog log, List<Crater> map, List<MapPoint> truth) {}
