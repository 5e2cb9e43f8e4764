package org.netrel.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.model.Problem;
import org.netrel.study.network.Inventory;
import org.netrel.study.network.TableLoader;

/** A study that has been read, and can be read again with changes. Its files are not parsed again, and any thread may ask. */
public final class Variants {
    private final Value.Fields keys;
    private final Study base;
    private final TableLoader loader;
    private final Optional<Inventory> inventory;
    private final Function<Value.Fields, Study> whole;
    private final Function<Value.Fields, Problem> problem;

    Variants(
            Value.Fields keys,
            Study base,
            TableLoader loader,
            Optional<Inventory> inventory,
            Function<Value.Fields, Study> whole,
            Function<Value.Fields, Problem> problem) {
        this.keys = keys;
        this.base = base;
        this.loader = loader;
        this.inventory = inventory;
        this.whole = whole;
        this.problem = problem;
    }

    /** The study as it stands. */
    public Study base() {
        return base;
    }

    /** The study with these changes, none of which may exclude another. */
    public Study study(List<Change> changes) {
        return whole.apply(Overlay.of(keys, changes));
    }

    /** Its problem alone, which is quicker to read. */
    public Problem problem(List<Change> changes) {
        return problem.apply(Overlay.of(keys, changes));
    }

    /** The same study, asking for these of the {@code measures} and no others. */
    public Variants asking(List<String> measures) {
        Value.Fields asked = measures.isEmpty()
                ? keys.without(List.of("measures"))
                : keys.with(
                        "measures",
                        new Value.Items(
                                measures.stream()
                                        .<Value>map(name -> new Value.Text(
                                                name,
                                                keys.get("improve").orElse(keys).place()))
                                        .toList(),
                                keys.place()));
        return new Variants(asked, whole.apply(asked), loader, inventory, whole, problem);
    }

    /** What its {@code measures} name. */
    public List<String> measures() {
        return keys.get("measures").stream()
                .flatMap(given -> given instanceof Value.Items list ? list.values().stream() : Stream.of(given))
                .map(name -> name.plain().toString().strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    Value.Fields keys() {
        return keys;
    }

    TableLoader loader() {
        return loader;
    }

    Inventory inventory(Place asked) {
        return inventory
                .filter(unused -> keys.get("network").isPresent())
                .orElseThrow(() ->
                        asked.fault("this is about links or nodes, but the study has no 'network'; leave it out"));
    }
}
