package org.netrel.launcher.network;

import java.util.Optional;

/**
 * What the input says of a node besides its failure, for reports and drawings.
 *
 * @param label its name or label, which other nodes may share; empty if it has none
 */
public record Site(String id, String label, Optional<Position> position) {

    /**
     * Where a node is.
     *
     * @param geographic whether x is the longitude and y the latitude, as opposed to a drawing's coordinates
     */
    public record Position(double x, double y, boolean geographic) {}
}
