package org.netrel.report.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.explain.Explanation;
import org.netrel.engine.run.Answer;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;

/** What is said of connectivity and flow alike. */
public abstract class NetworkDescription implements ProblemDescription {
    /** What a node is to the problem. */
    public enum Role {
        NONE,
        TERMINAL,
        SUPPLY,
        DEMAND
    }

    /** The problem. */
    public abstract NetworkProblem problem();

    /** Each node's role, by its number. */
    public abstract IntFunction<Role> roles();

    /** Whether every node is a terminal, so that none is worth marking. */
    public boolean joinsAll() {
        return false;
    }

    /** The nodes that a drawing marks. */
    public int[] marked() {
        return joinsAll() ? new int[0] : problem().terminals();
    }

    /** The nodes from which the {@link #targets} must be reached. */
    public abstract int[] sources();

    /** The nodes that must be reached. */
    public abstract int[] targets();

    /** What a single point of failure does, as the end of a sentence. */
    public abstract String harm();

    /** What a criticality is a share of. */
    String risk() {
        return "failures";
    }

    abstract List<Fact> question();

    abstract String routing();

    @Override
    public final List<Fact> facts() {
        List<Fact> facts =
                new ArrayList<>(List.of(new Fact("Network", size(problem().network()))));
        facts.addAll(question());
        List<String> shocks = new EquipmentWords(problem()).shocks(false);
        if (!shocks.isEmpty()) {
            facts.add(new Fact("Shocks", Words.list(shocks)));
        }
        facts.addAll(equipment());
        return facts;
    }

    /** Its voting nodes, units, modes, tests and uncertain data, as far as it has any. */
    public List<Fact> equipment() {
        return new EquipmentWords(problem()).facts();
    }

    /** Its nodes and links. */
    public static String size(Network network) {
        return Words.count(network.nodeCount(), "node") + ", " + Words.count(network.linkCount(), "link");
    }

    @Override
    public final List<String> assumptions(Map<String, Object> study) {
        List<String> items = new ArrayList<>();
        EquipmentWords equipment = new EquipmentWords(problem());
        items.add(
                !equipment.shocks(false).isEmpty()
                        ? "Links, nodes and shocks fail independently, and a shock takes all its members down. No other common cause is modelled."
                        : equipment.shocks(true).isEmpty()
                                ? "Links and nodes fail independently. No common cause, such as a shared duct or power supply, is modelled."
                                : "Links, nodes and units fail independently. No other common cause is modelled.");
        items.add(routing());
        items.addAll(equipment.assumptions());
        if (Boolean.FALSE.equals(study.get("terminals_fail"))) {
            items.add("The terminals' own failures are left out.");
        }
        items.add(
                hasAvailability(study)
                        ? "Each probability is that of being down at a given moment, which is the share of time down in the long run."
                        : "Nothing is repaired: the probability is that of having failed by the end of the mission.");
        return items;
    }

    /** The probability of failing during a mission is not a fraction of time, so it gives no yearly downtime. */
    @Override
    public final boolean hasAvailability(Map<String, Object> study) {
        return !study.containsKey("mission_time") && !new EquipmentWords(problem()).isOverMission();
    }

    @Override
    public final List<Grid> importance(Explanation explanation, Answer answer, Function<Component, String> names) {
        return WeakPointTables.importance(explanation, risk(), names);
    }

    @Override
    public String aboutImportance() {
        return "Components that cannot be told apart share a row. The shares overlap, as a failure may need several components at once. Birnbaum importance is how much "
                + "likelier failure is with the component down than with it up.";
    }

    @Override
    public final String diagnosis(Explanation explanation, DisplayNames names) {
        return WeakPointTables.diagnosis(explanation, hasCuts() ? "the risk" : risk(), names);
    }

    @Override
    public final Optional<NetworkDescription> network() {
        return Optional.of(this);
    }
}
