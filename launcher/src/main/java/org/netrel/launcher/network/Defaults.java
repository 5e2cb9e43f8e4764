package org.netrel.launcher.network;

import java.util.List;
import java.util.Optional;
import org.netrel.launcher.document.Value;

/** A study's {@code defaults}: the data of links and nodes that have none of their own. */
public final class Defaults {
    private final Value.Fields section;
    private final Value.Fields links;
    private final double linkFailure;
    private final double nodeFailure;

    /** Reads them from a study. */
    public Defaults(Value.Fields study) {
        section = map(study, "defaults", "'defaults'", List.of("links", "nodes"));
        links = map(section, "links", "'defaults.links'", FailureData.and("capacity"));
        linkFailure = FailureData.of(links);
        nodeFailure = FailureData.of(map(section, "nodes", "'defaults.nodes'", FailureData.ALL_FIELDS));
    }

    /** The section as it was written. */
    public Object resolved() {
        return section.plain();
    }

    /** A node's failure probability, or NaN. */
    public double nodeFailure() {
        return nodeFailure;
    }

    /** A link's failure probability, or NaN. */
    double linkFailure() {
        return linkFailure;
    }

    /** A link's capacity. It is only checked when it is asked for. */
    Optional<Capacity> capacity() {
        return links.get("capacity").map(value -> {
            Capacity capacity = Capacity.of(value);
            if (capacity.hasLevels() && !Double.isNaN(linkFailure)) {
                throw value.place()
                        .fault("the default link has both capacity levels and a failure probability; keep the levels "
                                + "alone (a failure is the level 0), or give a single capacity");
            }
            return capacity;
        });
    }

    private static Value.Fields map(Value.Fields parent, String key, String what, List<String> known) {
        return parent.get(key).map(value -> value.fields(what, known)).orElse(Value.Fields.empty(parent.place()));
    }
}
