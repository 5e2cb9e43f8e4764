package org.netrel.launcher.sweep;

import java.util.List;
import java.util.Optional;
import org.netrel.launcher.analysis.Outcome;

/**
 * One study at several values of a key.
 *
 * @param key a dotted study key, such as {@code defaults.links.failure}
 * @param points in the order given
 */
public record Sweep(String key, List<Point> points) {

    /**
     * The study at one value.
     *
     * @param outcome empty if it did not run
     * @param error why it has no estimate
     */
    public record Point(String value, Optional<Outcome> outcome, Optional<String> error) {}
}
