package org.netrel.tasks.improve;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.model.Equipment;
import org.netrel.model.MaintenanceProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Problem;
import org.netrel.study.Change;

/** A problem's components by name, since their numbers differ from plan to plan. */
final class Names {
    private static final Pattern TWIN = Pattern.compile("#\\d+$");

    private Names() {}

    /** The network problem within a problem, if there is one. */
    static Optional<NetworkProblem> networkOf(Problem problem) {
        return problem instanceof MaintenanceProblem maintained
                ? Optional.of(maintained.network())
                : problem instanceof NetworkProblem network ? Optional.of(network) : Optional.empty();
    }

    /** Each component's number. A link's first twin goes by the name that it has alone. */
    static Map<Change.Target, Integer> of(NetworkProblem problem) {
        Network network = problem.network();
        Map<Change.Target, Integer> numbers = new LinkedHashMap<>();
        Set<String> ids = IntStream.range(0, network.linkCount())
                .mapToObj(network::linkId)
                .collect(Collectors.toSet());
        for (int link = 0; link < network.linkCount(); link++) {
            String id = network.linkId(link);
            numbers.put(
                    new Change.Target(
                            "link", id.endsWith("#1") && !ids.contains(withoutTwin(id)) ? withoutTwin(id) : id),
                    link);
        }
        for (int node = 0; node < network.nodeCount(); node++) {
            numbers.put(new Change.Target("node", network.nodeName(node)), numbers.size());
        }
        problem.shocks().forEach(shock -> numbers.put(new Change.Target("shock", shock.name()), numbers.size()));
        return numbers;
    }

    static String withoutTwin(String id) {
        return TWIN.matcher(id).replaceFirst("");
    }

    /** Whether the answer depends on more than the components' probabilities, or one component's data on another's. */
    static boolean hasHiddenTies(NetworkProblem problem) {
        Equipment equipment = problem.equipment();
        return Arrays.stream(equipment.described())
                .anyMatch(component -> !problem.shocks().isEmpty()
                        || equipment.modes(component).stream()
                                .anyMatch(mode -> !mode.tests().isEmpty()));
    }

    /** What the work on a problem grows with: its uncertain components, and a little the others. */
    static int size(NetworkProblem problem) {
        return (int) Arrays.stream(problem.failures())
                        .filter(failure -> failure > 0 && failure < 1)
                        .count()
                + problem.componentCount() / 20
                + 1;
    }
}
