package org.netrel.study.network;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.documents.tree.Spelling;
import org.netrel.model.Shock;
import org.netrel.tables.columns.Column;
import org.netrel.tables.columns.ColumnRules;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.FailureColumns;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;
import org.netrel.tables.columns.UnusedColumn;
import org.netrel.tables.columns.Use;
import org.netrel.tables.columns.Use.Trait;

/** Goes over a network that has been read, for the signs that its files meant something else. */
final class InputChecks {
    private final NetworkInput input;
    private final Nodes nodes;
    private final Links links;
    private final FailureData data;
    private final boolean isFlow;
    private final Doubts doubts;
    private final List<Components> tables;

    /** @param tables the links, then each table of nodes */
    InputChecks(
            NetworkInput input, Nodes nodes, Links links, FailureData data, boolean isFlow, List<Components> tables) {
        this.input = input;
        this.nodes = nodes;
        this.links = links;
        this.data = data;
        this.isFlow = isFlow;
        this.tables = tables;
        doubts = input.doubts();
    }

    /** Objects to columns that look like failure data, in a study that has none. */
    void objectToUnclearData(Consumer<InputException> objection) {
        for (Components table : tables) {
            Use use = use(table);
            table.rows().unused(table::has).forEach(column -> FailureColumns.check(column, use, doubts, objection));
        }
    }

    /** Adds every doubt, once the whole study is known. */
    void doubt(List<Shock> shocks, IntPredicate idsRepeat, boolean hasData, KindDefaults nodeDefaults) {
        for (Components table : tables) {
            Rows rows = table.rows();
            SharedEquipment shared = new SharedEquipment(table, links.listing(), doubts);
            Use use = use(table);
            for (UnusedColumn column : rows.unused(table::has)) {
                if (ColumnRules.isAboutDirection(column, use)) {
                    input.leaveDirectionToTheFile();
                }
                if (!ColumnRules.doubt(column, use, doubts) && !shared.doubt(column, shocks) && hasData) {
                    FailureColumns.check(column, use, doubts, null);
                }
            }
            (table.areLinks()
                            ? rows.has("from")
                                            && table.allRows()
                                                    .limit(1)
                                                    .map(table::listed)
                                                    .anyMatch(idsRepeat)
                                    ? List.of("id")
                                    : List.<String>of()
                            : List.of("name", "label"))
                    .forEach(shared::doubtRepeats);
            new ConflictingColumns(
                            table,
                            data,
                            (row, own) -> table.areLinks()
                                    ? links.failureWith(table.listed(row), own)
                                    : data.probability(List.of(
                                            Layer.NONE, own, nodeDefaults.of(heading -> rows.under(row, heading)))))
                    .check(doubts);
            if (table.areLinks() && rows.has("failure_mode")) {
                shared.doubtModesWithoutId();
            }
            if (rows.has("parallel")) {
                table.allRows().forEach(row -> Twins.doubt(rows, row, doubts));
            }
            rows.doubt(doubts);
        }
        input.shockTable().ifPresent(rows -> {
            for (UnusedColumn column : rows.unused(row -> !rows.isLeftOut(row))) {
                if (!ColumnRules.doubt(column, use(false), doubts)) {
                    FailureColumns.check(column, use(false), doubts, null);
                }
            }
            rows.doubt(doubts);
        });
        input.links().tables().forEach(this::doubtOverruledDirections);
        tables.stream().filter(Components::areLinks).forEach(this::doubtTwinsListedAgain);
        doubtLoneNodes();
        input.doubtFiles(data.usesLengths());
        if (data.usesLengths() && input.links().has("length")) {
            Lengths.doubt(links, nodes, data, input.settings().units().containsKey("length"), doubts);
        }
        data.doubtUnits(field -> input.tables().anyMatch(rows -> rows.has(field)));
    }

    private void doubtOverruledDirections(Rows rows) {
        if (rows.withholds("one_way")) {
            input.leaveDirectionToTheFile();
        }
        for (Column column : rows.columnsOf("one_way")) {
            input.leaveDirectionToTheFile();
            if (column.isInferred() && input.statesDirection() && !input.choosesDirection()) {
                doubts.add(
                        column.heading(),
                        rows.origin(),
                        () -> "the column '" + column.heading()
                                + "' was not applied, since the saved study has 'directed'; to apply it, run the original study again");
            }
        }
    }

    /** Some tables give each of two circuits a row, and write 2 in both. */
    private void doubtTwinsListedAgain(Components table) {
        Rows rows = table.rows();
        if (rows.has("parallel")) {
            table
                    .sharing(row -> Stream.of(Long.toString(links.listing().pair(table.listed(row))))
                            .filter(pair -> !links.listing().isOneWay(table.listed(row))))
                    .values()
                    .stream()
                    .filter(same -> same.stream().allMatch(row -> Twins.of(rows, row) == same.size()))
                    .findFirst()
                    .ifPresent(same -> doubts.add(
                            "many-twins",
                            rows.place(same.get(1)),
                            () -> same.size()
                                    + " rows with these ends each have 'parallel' " + same.size()
                                    + ", and were read as " + same.size() * same.size()
                                    + " links; if each row is one of the twins, set "
                                    + Doubts.setting(
                                            "ignore",
                                            List.of(rows.columnsOf("parallel")
                                                    .get(0)
                                                    .heading()))));
        }
    }

    /** A node that only one added link names serves nothing, so its name is probably that of another, misspelt. */
    private void doubtLoneNodes() {
        LinkRows listing = links.listing();
        StackedRows rows = listing.rows();
        IntPredicate isFurther = row -> rows.part(row).isAdded()
                || (rows.partNumber(row) > 0
                        && !rows.part(row).isClosed()
                        && !input.declaredNodes().isEmpty());
        if (rows.parts().size() == 1) {
            return;
        }
        int[] degrees = new int[nodes.count()];
        listing.listed().forEach(row -> {
            degrees[listing.from(row)]++;
            degrees[listing.to(row)]++;
        });
        listing.listed()
                .filter(isFurther)
                .forEach(row -> IntStream.of(listing.from(row), listing.to(row))
                        .filter(node -> degrees[node] == 1 && nodes.layers(node).isEmpty())
                        .forEach(node -> doubts.add(
                                "new-nodes",
                                rows.place(row),
                                () -> Doubts.quote(nodes.id(node)) + " was read as a new node, and has only this link; "
                                        + Spelling.suggest(
                                                        nodes.id(node),
                                                        IntStream.range(0, nodes.count())
                                                                .filter(other -> other != node)
                                                                .mapToObj(nodes::name)
                                                                .toList())
                                                .map(hint -> hint + " If so, correct it")
                                                .orElse("if it is a node of the network, correct its name"))));
    }

    private Use use(Components table) {
        return use(table.areLinks());
    }

    private Use use(boolean isOfLinks) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        boolean directionIsOpen = isOfLinks && !input.choosesDirection();
        Map.of(
                        Trait.LINKS,
                        isOfLinks,
                        Trait.FLOW,
                        isFlow,
                        Trait.MISSION,
                        data.isMission(),
                        Trait.RATES,
                        data.usesRates(),
                        Trait.LENGTHS,
                        data.usesLengths(),
                        Trait.TWO_WAY,
                        directionIsOpen && links.oneWayCount() < links.count(),
                        Trait.ONE_WAY,
                        directionIsOpen && links.oneWayCount() > 0)
                .forEach((trait, holds) -> {
                    if (holds) {
                        traits.add(trait);
                    }
                });
        return new Use(traits, name -> !name.isEmpty() && nodes.withId(name) >= 0);
    }
}
