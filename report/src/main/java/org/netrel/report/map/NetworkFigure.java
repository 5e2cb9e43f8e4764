package org.netrel.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netrel.engine.explain.Importance;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.report.description.DisplayNames;
import org.netrel.report.description.MeasureWords;
import org.netrel.report.description.NetworkDescription;
import org.netrel.report.description.Phrases;
import org.netrel.report.description.Severity;
import org.netrel.report.figure.Figure;
import org.netrel.report.figure.Figure.Marker;
import org.netrel.report.figure.Figure.Point;
import org.netrel.report.figure.Rectangle;
import org.netrel.study.Change;
import org.netrel.study.network.Site;

/** Draws a network with its terminals and weak points. */
public final class NetworkFigure {
    private static final int MARGIN = 36;
    private static final int MOST_HEIGHT = 560;
    private static final int FEW_TERMINALS = 12;
    private static final int MOST_NAMED = 80;
    private static final int FEWEST_NINES = 2;
    private static final int MOST_NINES = 7;

    private final IntFunction<NetworkDescription.Role> roles;
    private final Network network;
    private final DisplayNames names;
    private final View view;
    private final Map<String, Double> served;
    private final Set<Integer> terminals;
    private final Map<Integer, Severity> severities = new HashMap<>();
    private final Map<Integer, Point> places = new TreeMap<>();
    private final Set<Integer> levels = new TreeSet<>();
    private final Figure figure;
    private final NodeLabels nodeLabels;

    private NetworkFigure(
            NetworkDescription description,
            DisplayNames names,
            List<Importance> weakest,
            Map<Integer, Severity> planned,
            Map<String, Double> served,
            View view) {
        severities.putAll(planned);
        this.served = served;
        NetworkProblem problem = description.problem();
        roles = description.roles();
        this.network = problem.network();
        this.names = names;
        this.view = view;
        boolean all = description.joinsAll();
        terminals = Arrays.stream(description.marked()).boxed().collect(Collectors.toSet());
        for (Importance weak : weakest) {
            members(problem, weak).forEach(member -> severities.putIfAbsent(member, Severity.of(weak)));
        }
        Rectangle box = Rectangle.around(List.copyOf(view.places().values()));
        double scale = Math.min(
                (Figure.WIDTH - 2 * MARGIN) / Math.max(1e-9, box.width()),
                Math.min(MOST_HEIGHT - 2 * MARGIN, 150 + 12 * view.places().size()) / Math.max(1e-9, box.height()));
        double across = view.toScale()
                ? scale
                : Math.min(1.5 * scale, Math.max(scale, (Figure.WIDTH - 4 * MARGIN) / Math.max(1e-9, box.width())));
        view.places()
                .forEach((node, at) -> places.put(
                        node,
                        new Point(
                                Figure.WIDTH / 2.0 + across * (at.x() - box.left() - box.width() / 2),
                                MARGIN + scale * (at.y() - box.top()))));
        boolean shocked =
                weakest.stream().anyMatch(weak -> weak.component().kind().matches("shock|unit"));
        figure = new Figure(
                view.caption()
                        + (all ? " Every node is a terminal." : "")
                        + (shocked ? " A shock or a unit colours all its members." : ""),
                (int) (scale * box.height()) + 2 * MARGIN);
        nodeLabels = new NodeLabels(figure);
    }

    /** The whole network, a close-up, or both. It takes the components to mark, the most critical first, and any nodes' failure probabilities. */
    public static List<Figure> of(
            NetworkDescription description,
            List<Site> sites,
            List<Importance> weakest,
            List<Change> plan,
            Map<String, Double> served) {
        NetworkProblem problem = description.problem();
        Network network = problem.network();
        Map<Integer, Severity> planned = PlanMarks.of(problem, plan);
        IntStream weakNodes = IntStream.concat(
                        planned.keySet().stream().mapToInt(member -> member),
                        weakest.stream().flatMapToInt(weak -> members(problem, weak)))
                .flatMap(member -> member < network.linkCount()
                        ? IntStream.of(network.from(member), network.to(member))
                        : IntStream.of(member - network.linkCount()));
        int[] terminals = description.marked().length > 0 ? description.marked() : problem.terminals();
        int kept = terminals.length <= FEW_TERMINALS ? terminals.length : weakest.isEmpty() ? 1 : 0;
        int[] focus = IntStream.concat(Arrays.stream(terminals).limit(kept), weakNodes)
                .distinct()
                .toArray();
        DisplayNames names = new DisplayNames(sites);
        return View.of(network, sites, focus).stream()
                .map(view -> new NetworkFigure(description, names, weakest, planned, served, view).draw())
                .toList();
    }

    /** The component itself, or what a shock takes down. */
    private static IntStream members(NetworkProblem problem, Importance weak) {
        int links = problem.network().linkCount();
        int shock = weak.component().number() - links - problem.network().nodeCount();
        return shock < 0
                ? IntStream.of(weak.component().number())
                : IntStream.concat(
                        problem.shocks().get(shock).links().stream().mapToInt(link -> link),
                        problem.shocks().get(shock).nodes().stream().mapToInt(node -> links + node));
    }

    private Figure draw() {
        Map<List<Integer>, Integer> parallels = new HashMap<>();
        IntStream.range(0, network.linkCount())
                .filter(link -> places.containsKey(network.from(link)) && places.containsKey(network.to(link)))
                .boxed()
                .sorted(Comparator.comparing(severities::containsKey))
                .forEachOrdered(link -> link(link, parallels.merge(ends(link), 1, Integer::sum) - 1));
        List<Integer> nodes = new ArrayList<>(places.keySet());
        nodes.sort(Comparator.comparingInt(this::prominence));
        nodes.forEach(this::node);
        for (int i = nodes.size() - 1; i >= 0; i--) {
            int node = nodes.get(i);
            if (prominence(node) > 0 || nodes.size() <= MOST_NAMED) {
                nodeLabels.name(place(node), radius(node), names.node(network.nodeName(node)), prominence(node) > 0);
            }
        }
        levels.forEach(nines -> figure.explainMarker(
                "nines-" + nines,
                Marker.DISC,
                nines == FEWEST_NINES
                        ? "Under " + (nines + 1) + " nines"
                        : nines + (nines == MOST_NINES ? " nines or more" : " nines")));
        severities.values().stream()
                .sorted()
                .forEach(severity -> figure.explainMarker("spot " + severity.style(), Marker.DISC, severity.meaning()));
        return figure;
    }

    private List<Integer> ends(int link) {
        return List.of(Math.min(network.from(link), network.to(link)), Math.max(network.from(link), network.to(link)));
    }

    /** Parallel links bow to either side in turn. */
    private void link(int link, int twin) {
        Point from = place(network.from(link));
        Point to = place(network.to(link));
        double length = Math.max(1, Math.hypot(to.x() - from.x(), to.y() - from.y()));
        double dx = (to.x() - from.x()) / length;
        double dy = (to.y() - from.y()) / length;
        int side = (twin % 2 == 0) == (network.from(link) < network.to(link)) ? 1 : -1;
        double bow = side * Math.ceil(twin / 2.0) * Math.min(8, length / 5);
        Point middle = new Point((from.x() + to.x()) / 2 - bow * dy, (from.y() + to.y()) / 2 + bow * dx);
        String path = "M" + from + (twin == 0 ? "L" : "Q" + middle.plus(-bow * dy, bow * dx) + " ") + to;
        if (network.isOneWay(link)) {
            path += Figure.line(List.of(
                    middle.plus(-6 * dx - 4 * dy, 4 * dx - 6 * dy),
                    middle,
                    middle.plus(4 * dy - 6 * dx, -4 * dx - 6 * dy)));
        }
        Severity severity = severities.get(link);
        figure.draw(severity == null ? "link" : "weak " + severity.style(), path, network.linkId(link));
        if (severity != null || (places.size() <= MOST_NAMED && length < 200)) {
            nodeLabels.avoid(from, to, severity == null ? 1 : 5);
        }
    }

    private void node(int node) {
        Marker marker = Marker.DISC;
        String style = "node";
        if (terminals.contains(node)) {
            NetworkDescription.Role role = roles.apply(node);
            marker = role == NetworkDescription.Role.DEMAND ? Marker.DIAMOND : Marker.SQUARE;
            style = terminals.size() <= FEW_TERMINALS ? "terminal" : "node";
            figure.explainMarker(style, marker, MeasureWords.label(role.name().toLowerCase(Locale.ROOT)));
        } else if (view.border().contains(node)) {
            style = "border";
            figure.explainMarker(style, marker, "Has more links, not drawn");
        }
        Double failure = served.get(network.nodeName(node));
        if (failure != null) {
            int nines = (int) Math.max(FEWEST_NINES, Math.min(MOST_NINES, Math.floor(1e-9 - Math.log10(failure))));
            figure.draw(
                    "nines-" + nines,
                    marker.at(place(node), radius(node) + 1.5),
                    names.node(network.nodeName(node)) + ": " + Phrases.number(failure));
            levels.add(nines);
            nodeLabels.keepClear(Rectangle.around(place(node), radius(node) + 1.5));
            return;
        }
        Severity severity = severities.get(network.linkCount() + node);
        figure.draw(
                severity == null ? style : "spot " + severity.style(),
                marker.at(place(node), radius(node)),
                names.node(network.nodeName(node)));
        if (prominence(node) > 0 || places.size() <= MOST_NAMED) {
            nodeLabels.keepClear(Rectangle.around(place(node), radius(node)));
        }
    }

    private int prominence(int node) {
        return terminals.contains(node) && terminals.size() <= FEW_TERMINALS
                ? 2
                : severities.containsKey(network.linkCount() + node) ? 1 : 0;
    }

    private double radius(int node) {
        double plain = places.size() <= MOST_NAMED ? 4 : places.size() <= 300 ? 2.8 : 1.7;
        return prominence(node) > 0 ? plain + 3 : plain;
    }

    private Point place(int node) {
        return Objects.requireNonNull(places.get(node));
    }
}
