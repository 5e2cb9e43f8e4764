package org.netrel.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.tables.columns.Cells;

/**
 * One option of an improvement: a piece of study that is laid over the study.
 *
 * @param keys what it sets
 * @param fields the fields that it sets, each as its path. Two changes that share one exclude each other
 * @param targets the components whose data it overrides
 * @param addedIds the ids of the links that it adds
 */
public record Change(
        String name,
        BigDecimal cost,
        Place place,
        Value.Fields keys,
        Set<List<String>> fields,
        Set<Target> targets,
        List<String> addedIds) {
    static final String LINKS = "add";
    static final String GENERATORS = "generators";

    /** The fields of an override that change more than a probability. */
    private static final Set<String> OF_STRUCTURE = Set.of(
            "capacity", "risk_groups", "same_unit", "failure_mode", "inputs_needed", "test_interval", "first_test");

    /**
     * A component, with its twins.
     *
     * @param kind {@code link}, {@code node}, {@code shock} or {@code generator}
     */
    public record Target(String kind, String id) {}

    /** Whether it cannot stand beside another. */
    public boolean excludes(Change other) {
        return !Collections.disjoint(fields, other.fields);
    }

    /** Whether it only adds links or generators, each a unit of its own. */
    public boolean onlyAdds() {
        return Set.of(LINKS, GENERATORS).containsAll(keys.entries().keySet())
                && !addsWith("same_unit")
                && !addsWith("failure_mode");
    }

    /** Whether it changes only what it adds and its {@link #targets}. */
    public boolean isLocal() {
        return Set.of(LINKS, GENERATORS, "overrides", "shocks")
                        .containsAll(keys.entries().keySet())
                && !addsWith("same_unit")
                && !addsWith("failure_mode");
    }

    /** Whether it only adds links and changes probabilities, so that one network can stand for every plan. */
    public boolean keepsStructure() {
        return isLocal()
                && keys.get(GENERATORS).isEmpty()
                && !addsWith("parallel")
                && fields.stream()
                        .noneMatch(path -> OF_STRUCTURE.contains(path.get(path.size() - 1))
                                || (path.get(0).equals("shocks")
                                        && path.get(path.size() - 1).matches("links|nodes|beta")));
    }

    /** Whether some link that it adds gives this field. */
    public boolean addsWith(String field) {
        return keys.get(LINKS).stream()
                .flatMap(links -> links.items(LINKS).stream())
                .anyMatch(link ->
                        link instanceof Value.Fields given && given.get(field).isPresent());
    }

    /** The change that only adds what this one adds. */
    public Change additions() {
        return new Change(
                name,
                cost,
                place,
                keys.without(keys.entries().keySet().stream()
                        .filter(key -> !key.equals(LINKS) && !key.equals(GENERATORS))
                        .toList()),
                Set.of(),
                Set.of(),
                addedIds);
    }

    /** The changes that give the network every link that any of these gives it: the added ones, and the most twins. */
    public static List<Change> everyLinkOf(List<Change> changes) {
        List<Change> all =
                new ArrayList<>(changes.stream().map(Change::additions).toList());
        Map<String, Value> most = new LinkedHashMap<>();
        for (Change change : changes) {
            if (change.keys.get("overrides").orElse(null) instanceof Value.Fields section
                    && section.get("links").orElse(null) instanceof Value.Fields links) {
                links.entries()
                        .forEach((id, entry) -> ((Value.Fields) entry.value())
                                .get("parallel")
                                .ifPresent(twins -> most.merge(
                                        id, twins, (one, other) -> count(one) >= count(other) ? one : other)));
            }
        }
        most.forEach((id, twins) -> all.add(new Change(
                "",
                BigDecimal.ZERO,
                twins.place(),
                Overlay.at(List.of("overrides", "links", id, "parallel"), twins),
                Set.of(),
                Set.of(),
                List.of())));
        return all;
    }

    private static double count(Value twins) {
        return Cells.number(twins.text("parallel"));
    }
}
