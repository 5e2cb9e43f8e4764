package org.netrel.study.network;

import java.util.List;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.columns.Layer;

/** A study's {@code defaults}: the data of links, nodes and shocks that have none of their own. */
public final class Defaults {
    /** What a default or an override may say of a link, and of a node. */
    static final List<String> LINK_KEYS = Fields.equipmentAnd("capacity", "length", "same_unit", "failure_mode");

    static final List<String> NODE_KEYS = Fields.equipmentAnd("same_unit", "failure_mode", "inputs_needed");

    static final List<String> KINDS = List.of("links", "nodes", "shocks", "generators");

    private final Value.Fields section;
    private final KindDefaults links;
    private final KindDefaults nodes;
    private final Layer shock;

    Defaults(Value.Fields study, FailureData data) {
        section = map(study, "defaults", "'defaults'", KINDS);
        links = new KindDefaults(section, "links", LINK_KEYS, data);
        nodes = new KindDefaults(section, "nodes", NODE_KEYS, data);
        shock = data.check(
                Layer.of(map(section, "shocks", "'defaults.shocks'", Fields.equipmentAnd("length", "beta"))));
    }

    /** The section as it was written. */
    public Object resolved() {
        return section.plain();
    }

    /** For shocks with no data, and risk groups that no shock names. */
    public Layer shock() {
        return shock;
    }

    KindDefaults nodes() {
        return nodes;
    }

    KindDefaults links() {
        return links;
    }

    static Value.Fields map(Value.Fields parent, String key, String what, List<String> known) {
        return parent.get(key).map(value -> value.fields(what, known)).orElse(Value.Fields.empty(parent.place()));
    }
}
