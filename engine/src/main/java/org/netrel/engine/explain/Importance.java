package org.netrel.engine.explain;

import java.util.Comparator;
import org.netrel.engine.cuts.Component;

/**
 * How much a component matters. The errors are 0 if it is exact, and NaN if they are unknown.
 *
 * @param birnbaum u(down) − u(up); NaN for a type of a repairable system
 * @param criticality 1 − u(up) / u: the share of the failures that making it perfect would remove
 * @param standardError the criticality's
 */
public record Importance(
        Component component, double birnbaum, double birnbaumError, double criticality, double standardError) {
    /** The most critical first. */
    static final Comparator<Importance> FALLING = Comparator.comparingDouble(Importance::criticality)
            .thenComparingDouble(Importance::birnbaum)
            .reversed();
}
