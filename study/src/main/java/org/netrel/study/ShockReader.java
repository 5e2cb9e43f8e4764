package org.netrel.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.model.FailureMode;
import org.netrel.model.Shock;
import org.netrel.study.network.ModeData;
import org.netrel.study.network.NetworkInput;
import org.netrel.study.network.NodeNames;
import org.netrel.study.network.Topology;
import org.netrel.tables.columns.Doubts;
import org.netrel.tables.columns.Fields;
import org.netrel.tables.columns.Layer;
import org.netrel.tables.columns.Rows;

/** Reads {@code shocks}, a list or a table, and adds the members that name them under {@code risk_groups}. */
final class ShockReader {

    private static final String EMPTY_LIST = "[(\\[]\\h*[)\\]]";

    /** What networkx writes in GML before a list of one. */
    private static final String LIST_MARK = "_networkx_list_start";

    private static final List<String> SEPARATORS = List.of("[;|\\v]", "[,\\[\\]\"']", "\\h");

    private final Topology topology;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();

    private final Layer fallback;
    private final ModeData data;
    private final Doubts doubts;
    private int unlisted;

    /** A shock by the beta-factor model, whose probability follows from its members'. */
    record CommonCause(String name, double beta, List<Integer> links, List<Integer> nodes, Place place) {}

    /** The shocks with data of their own, the law of each, and the others. */
    record Shocks(List<Shock> plain, List<FailureMode> laws, List<CommonCause> commonCauses) {
        boolean haveEquipment() {
            return !commonCauses.isEmpty()
                    || laws.stream().anyMatch(law -> !law.tests().isEmpty() || law.sigma() > 0);
        }
    }

    private ShockReader(Topology topology, Doubts doubts) {
        this.doubts = doubts;
        this.topology = topology;
        fallback = topology.defaults().shock();
        data = topology.equipment().data();
    }

    static Shocks read(Value.Fields study, NetworkInput input, Topology topology, Consumer<InputException> objection) {
        ShockReader reader = new ShockReader(topology, input.doubts());
        if (study.get("shocks").isEmpty() && !reader.hasDefault()) {
            List<Value> cells = new ArrayList<>();
            topology.linkRiskGroups((cell, link) -> cells.add(cell));
            topology.nodeRiskGroups((cell, node) -> cells.add(cell));
            cells.stream()
                    .filter(cell -> !cell.text("risk_groups").matches(EMPTY_LIST))
                    .findFirst()
                    .ifPresent(
                            cell -> objection.accept(
                                    cell.place()
                                            .fault(
                                                    "'risk_groups' names " + cell.plain()
                                                            + ", but there are no shocks; give each group its "
                                                            + "probability in the study: shocks: [{name: NAME, failure: 1e-4}], or defaults: {shocks: {failure: 1e-4}}")));
            return new Shocks(List.of(), List.of(), List.of());
        }
        input.shockTable()
                .ifPresentOrElse(
                        reader::add,
                        () -> members(study, "shocks")
                                .forEach(item -> reader.add(item.fields("a shock", Fields.SHOCK))));
        reader.drafts.values().forEach(draft -> {
            draft.links.removeIf(topology::regroupsLink);
            draft.nodes.removeIf(topology::regroupsNode);
        });
        topology.linkRiskGroups((cell, link) -> reader.named(cell).forEach(draft -> draft.links.add(link)));
        topology.nodeRiskGroups((cell, node) -> reader.named(cell).forEach(draft -> draft.nodes.add(node)));
        List<Draft> drafts = new ArrayList<>(reader.drafts.values());
        if (topology.leavesOut()) {
            drafts.stream()
                    .filter(Draft::isEmpty)
                    .forEach(draft -> topology.addNote(
                            "the shock '" + draft.name + "' takes down nothing that is in service, and was left out"));
            drafts.removeIf(Draft::isEmpty);
        }
        if (reader.unlisted > 0) {
            topology.addNote(reader.unlisted + (reader.unlisted == 1 ? " risk group has" : " risk groups have")
                    + " the data of 'defaults.shocks', as no shock is listed for "
                    + (reader.unlisted == 1 ? "it" : "them"));
        }
        drafts.forEach(Draft::check);
        List<Draft> plain =
                drafts.stream().filter(draft -> draft.law.isPresent()).toList();
        return new Shocks(
                plain.stream()
                        .map(draft ->
                                new Shock(draft.name, draft.law.orElseThrow().failure(), draft.links, draft.nodes))
                        .toList(),
                plain.stream().map(draft -> draft.law.orElseThrow()).toList(),
                drafts.stream()
                        .filter(draft -> draft.law.isEmpty())
                        .map(draft -> new CommonCause(draft.name, draft.beta, draft.links, draft.nodes, draft.place))
                        .toList());
    }

    private boolean hasDefault() {
        return fallback.hasData() || !fallback.text("beta").isEmpty();
    }

    private void add(Value.Fields fields) {
        Place place = fields.place();
        String name = fields.get("name")
                .orElseThrow(() -> place.fault("this shock has no 'name'; give it one"))
                .text("name");
        Draft draft = add(name, Layer.of(fields), place);
        members(fields, "links").forEach(link -> draft.links.addAll(topology.findLinks(link)));
        members(fields, "nodes").forEach(node -> draft.nodes.addAll(topology.findIfPresent(node)));
    }

    private void add(Rows table) {
        for (int row = 0; row < table.count(); row++) {
            if (!table.isLeftOut(row)) {
                Place place = table.place(row);
                Draft draft = add(table.required(row, "name"), table.layer(row), place);
                draft.links.addAll(listed(table.get(row, "links"), place, topology::findLinks, 0));
                draft.nodes.addAll(listed(table.get(row, "nodes"), place, topology::findIfPresent, 0));
            }
        }
    }

    /** The members in a table's cell. Each separator in turn counts only where the text around it names none. */
    private static List<Integer> listed(String text, Place place, Function<Value, List<Integer>> find, int separator) {
        try {
            return text.isEmpty() ? List.of() : find.apply(new Value.Text(text, place));
        } catch (InputException notOne) {
            if (separator == SEPARATORS.size()) {
                throw notOne;
            }
            try {
                return Stream.of(text.split(SEPARATORS.get(separator), -1))
                        .flatMap(part -> listed(part.strip(), place, find, separator + 1).stream())
                        .toList();
            } catch (InputException notSeveral) {
                throw separator == SEPARATORS.size() - 1 ? notOne : notSeveral;
            }
        }
    }

    private Draft add(String name, Layer own, Place place) {
        Layer source = own.hasData() || !own.text("beta").isEmpty() ? own : fallback;
        Draft draft;
        if (source.text("beta").isEmpty()) {
            FailureMode law = data.of(List.of(own, fallback), place)
                    .law()
                    .orElseThrow(
                            () -> place.fault(
                                    "the shock '" + name
                                            + "' has no probability; give it 'failure', a rate and 'mttr', or 'beta', or set defaults.shocks"));
            draft = new Draft(name, place, Optional.of(law), Double.NaN, new ArrayList<>(), new ArrayList<>());
        } else {
            for (String field : Fields.equipmentAnd()) {
                Stream.of(own, source)
                        .filter(layer -> !layer.text(field).isEmpty())
                        .findFirst()
                        .ifPresent(layer -> {
                            throw layer.place(field)
                                    .fault(
                                            "the shock '" + name + "' has both 'beta' and '" + field
                                                    + "'; with 'beta' all its data follow from its members', so remove one of them");
                        });
            }
            draft = new Draft(
                    name,
                    place,
                    Optional.empty(),
                    topology.failureData().value(source, "beta"),
                    new ArrayList<>(),
                    new ArrayList<>());
        }
        Draft twin = drafts.put(name, draft);
        if (twin != null) {
            throw place.fault("the shock '" + name + "' is also at " + twin.place + "; give each shock its own name");
        }
        return draft;
    }

    /** A separator counts only where the text around it is not one shock's name. */
    private List<Draft> named(Value cell) {
        return Stream.of(cell.text("risk_groups"))
                .map(text -> unwrapped(text, "[(\\[{](.*)[)\\]}]"))
                .flatMap(text -> split(text, "[;|\\v]"))
                .flatMap(text -> split(text, "[,\\[\\]\"]"))
                .flatMap(
                        text -> split(text, "\\h").allMatch(drafts::containsKey) ? split(text, "\\h") : Stream.of(text))
                .map(text -> unwrapped(text, "'(.*)'"))
                .filter(name -> !name.equals(LIST_MARK))
                .map(name -> draft(name, cell.place()))
                .toList();
    }

    /** Lists come as JSON and Python write them: in brackets, with each name perhaps in quotes. */
    private String unwrapped(String text, String wrapping) {
        return drafts.containsKey(text) ? text : text.replaceFirst("^" + wrapping + "$", "$1");
    }

    private Stream<String> split(String text, String separator) {
        return drafts.containsKey(text)
                ? Stream.of(text)
                : Stream.of(text.split(separator, -1)).map(String::strip).filter(part -> !part.isEmpty());
    }

    private Draft draft(String name, Place place) {
        Draft draft = drafts.get(name);
        if (draft == null && hasDefault()) {
            Stream<String> alike = drafts.keySet().stream()
                    .filter(other -> NodeNames.key(other).equals(NodeNames.key(name)));
            alike.findFirst()
                    .ifPresent(other -> doubts.add(
                            "similar-groups",
                            place,
                            () -> "the risk groups " + Doubts.quote(name) + " and " + Doubts.quote(other)
                                    + " were read as two; if they are one, spell them alike"));
            if (name.matches("\\S*\\d\\S*(?:\\h+\\S*\\d\\S*)+")) {
                doubts.add(
                        "spaced-groups",
                        place,
                        () -> Doubts.quote(name)
                                + " was read as one risk group; if it is several, put ';' between them");
            }
            unlisted++;
            return add(name, Layer.NONE, place);
        }
        if (draft == null) {
            throw place.fault("the risk group '" + name + "' is not among the study's shocks; "
                    + Spelling.suggest(name, drafts.keySet())
                            .orElse("add shocks: [{name: " + name + ", failure: 1e-4}]"));
        }
        return draft;
    }

    private static List<Value> members(Value.Fields map, String key) {
        return map.get(key).map(list -> list.items(key)).orElse(List.of());
    }

    private record Draft(
            String name,
            Place place,
            Optional<FailureMode> law,
            double beta,
            List<Integer> links,
            List<Integer> nodes) {
        boolean isEmpty() {
            return links.isEmpty() && nodes.isEmpty();
        }

        void check() {
            if (isEmpty()) {
                throw place.fault("the shock '" + name + "' takes nothing down; list its 'links' or 'nodes', or name "
                        + "it in a 'risk_groups' column");
            }
        }
    }
}
