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
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.report.description.DisplayNames;
import org.netrel.report.description.MeasureWords;
import org.netrel.report.description.NetworkDescription;
import org.netrel.report.description.Phrases;
import org.netrel.report.description.ServiceTable;
import org.netrel.report.description.Severity;
import org.netrel.report.figure.Figure;
import org.netrel.report.figure.Figure.Marker;
import org.netrel.report.figure.Figure.Point;
import org.netrel.report.figure.Rectangle;
import org.netrel.study.Change;
import org.netrel.study.network.Routes;
import org.netrel.tasks.analysis.Outcome;

/** Draws a network with its terminals and what a run found. Each link and node carries its number, by which a table's row picks it out. */
public final class NetworkFigure {
    private static final int MARGIN = 36;
    private static final int MOST_HEIGHT = 640;
    private static final int FEW_TERMINALS = 12;
    private static final int MOST_NAMED = 80;
    private static final int MOST_CAPACITIES_WRITTEN = 40;

    /** Beyond so many nodes a plain one is the round end of a line with no length, which a browser zooms far faster than a disc. */
    private static final int MOST_MARKERS = 300;

    private static final int FEWEST_NINES = 2;
    private static final int MOST_NINES = 7;

    private final NetworkProblem problem;
    private final IntFunction<NetworkDescription.Role> roles;
    private final Network network;
    private final DisplayNames names;
    private final View view;
    private final Highlights highlights;
    private final Routes routes;
    private final Capacities capacities;
    private final Set<Integer> terminals;
    private final UnaryOperator<Point> onPage;
    private final Set<Integer> levels = new TreeSet<>();
    private final Figure figure;
    private final NodeLabels nodeLabels;
    private final boolean isLarge;

    private NetworkFigure(NetworkDescription description, Outcome outcome, Highlights highlights, View view) {
        problem = description.problem();
        Set<Integer> sources = Arrays.stream(description.sources()).boxed().collect(Collectors.toSet());
        IntFunction<NetworkDescription.Role> own = description.roles();
        // A large drawing marks no demands, so a node that has both shows its supply.
        roles = node -> view.places().size() > MOST_MARKERS
                        && sources.contains(node)
                        && own.apply(node) == NetworkDescription.Role.DEMAND
                ? NetworkDescription.Role.SUPPLY
                : own.apply(node);
        network = problem.network();
        names = new DisplayNames(outcome.sites());
        routes = outcome.sources().routes();
        capacities = new Capacities(problem);
        this.view = view;
        this.highlights = highlights;
        isLarge = view.places().size() > MOST_MARKERS;
        terminals = Arrays.stream(description.marked()).boxed().collect(Collectors.toSet());
        Rectangle box = Rectangle.around(Stream.concat(
                        view.places().values().stream(),
                        IntStream.range(0, network.linkCount()).boxed().flatMap(link -> route(link).stream()))
                .toList());
        double scale = Math.min(
                (Figure.WIDTH - 2 * MARGIN) / Math.max(1e-9, box.width()),
                Math.min(MOST_HEIGHT - 2 * MARGIN, 150 + 12 * view.places().size()) / Math.max(1e-9, box.height()));
        double across = view.toScale()
                ? scale
                : Math.min(1.5 * scale, Math.max(scale, (Figure.WIDTH - 4 * MARGIN) / Math.max(1e-9, box.width())));
        onPage = at -> new Point(
                Figure.WIDTH / 2.0 + across * (at.x() - box.left() - box.width() / 2),
                MARGIN + scale * (at.y() - box.top()));
        figure = new Figure(
                view.caption() + (description.joinsAll() ? " Every node is a terminal." : "") + highlights.remark(),
                (int) (scale * box.height()) + 2 * MARGIN,
                isLarge ? "map large" : "map");
        nodeLabels = new NodeLabels(figure);
    }

    /** The drawing of a run's network, with the options of a plan if there is one. */
    public static Figure of(NetworkDescription description, Outcome outcome, List<Change> plan) {
        Network network = description.problem().network();
        Highlights highlights = Highlights.of(description.problem(), outcome, plan);
        IntStream marked = highlights.marks().keySet().stream()
                .limit(FEW_TERMINALS)
                .flatMapToInt(member -> member < network.linkCount()
                        ? IntStream.of(network.from(member), network.to(member))
                        : IntStream.of(member - network.linkCount()));
        int[] terminals = description.problem().terminals();
        int[] focus = IntStream.concat(
                        Arrays.stream(terminals)
                                .limit(
                                        terminals.length <= FEW_TERMINALS
                                                ? terminals.length
                                                : highlights.marks().isEmpty() ? 1 : 0),
                        marked)
                .distinct()
                .toArray();
        return new NetworkFigure(description, outcome, highlights, View.of(network, outcome.sites(), focus)).draw();
    }

    private Figure draw() {
        Map<List<Integer>, Integer> parallels = new HashMap<>();
        IntStream.range(0, network.linkCount())
                .filter(link -> view.places().containsKey(network.from(link))
                        && view.places().containsKey(network.to(link)))
                .boxed()
                .sorted(Comparator.comparing(highlights.marks()::containsKey))
                .forEachOrdered(link -> link(link, parallels.merge(ends(link), 1, Integer::sum) - 1));
        List<Integer> nodes = new ArrayList<>(new TreeSet<>(view.places().keySet()));
        nodes.sort(Comparator.comparingInt(this::prominence));
        nodes.forEach(this::node);
        for (int rank = 0; rank < Math.min(nodes.size(), MOST_NAMED); rank++) {
            int node = nodes.get(nodes.size() - 1 - rank);
            if (nodes.size() <= MOST_NAMED || (prominence(node) > 0 && rank < 2 * FEW_TERMINALS)) {
                nodeLabels.name(place(node), radius(node), name(node), prominence(node) > 0);
            }
        }
        int first = network.linkCount() + network.nodeCount();
        IntStream.range(first, first + problem.shocks().size())
                .forEach(shock -> figure.group(
                        shock, problem.shocks().get(shock - first).name(), Highlights.members(problem, shock)));
        levels.forEach(nines -> figure.explainMarker(
                "nines-" + nines + " spot",
                Marker.DISC,
                nines == FEWEST_NINES
                        ? "Under " + (nines + 1) + " nines"
                        : nines + (nines == MOST_NINES ? " nines or more" : " nines")));
        highlights.marks().values().stream()
                .distinct()
                .sorted()
                .forEach(mark -> figure.explainLine("weak " + mark.style(), mark.meaning()));
        capacities.explain(figure);
        return figure;
    }

    private List<Integer> ends(int link) {
        return List.of(Math.min(network.from(link), network.to(link)), Math.max(network.from(link), network.to(link)));
    }

    private List<Point> route(int link) {
        double[] route = view.toScale() ? routes.of(link) : new double[0];
        return IntStream.range(0, route.length / 2)
                .mapToObj(at -> view.ofPosition(route[2 * at], route[2 * at + 1]))
                .toList();
    }

    private void link(int link, int twin) {
        Point from = place(network.from(link));
        Point to = place(network.to(link));
        List<Point> route = route(link).stream().map(onPage).toList();
        double length = Math.max(0.01, Math.hypot(to.x() - from.x(), to.y() - from.y()));
        double dx = (to.x() - from.x()) / length;
        double dy = (to.y() - from.y()) / length;
        int side = (twin % 2 == 0) == (network.from(link) < network.to(link)) ? 1 : -1;
        double bow = side * Math.ceil(twin / 2.0) * Math.min(8, length / 5);
        Point middle = route.size() > 2
                ? route.get(route.size() / 2)
                : new Point((from.x() + to.x()) / 2 - bow * dy, (from.y() + to.y()) / 2 + bow * dx);
        String path = route.size() > 2
                ? Figure.line(route)
                : "M" + from + (twin == 0 ? "L" : "Q" + middle.plus(-bow * dy, bow * dx) + " ") + to;
        if (network.isOneWay(link)) {
            double size = Math.min(1, length / 24);
            path += Figure.line(List.of(
                    middle.plus(size * (-6 * dx - 4 * dy), size * (4 * dx - 6 * dy)),
                    middle,
                    middle.plus(size * (4 * dy - 6 * dx), size * (-4 * dx - 6 * dy))));
        }
        Severity mark = highlights.marks().get(link);
        String capacity = capacities.text(link);
        figure.draw(
                (mark == null ? "link" : "weak " + mark.style()) + capacities.style(link),
                path,
                details(
                        link,
                        names.of(Component.of(problem, link)),
                        Stream.of(capacity).filter(text -> !text.isEmpty()).map(text -> "capacity " + text)),
                link);
        if (view.places().size() <= MOST_NAMED) {
            nodeLabels.avoid(from, to, mark == null ? 1 : 5);
        }
        if (!capacity.isEmpty() && network.linkCount() <= MOST_CAPACITIES_WRITTEN) {
            figure.write("name amount middle", middle.plus(0, 4), capacity.replace("unlimited", "∞"));
        }
    }

    private void node(int node) {
        Marker marker = Marker.DISC;
        String style = "node";
        if (terminals.contains(node)
                && (!isLarge
                        || terminals.size() <= FEW_TERMINALS
                        || roles.apply(node) == NetworkDescription.Role.SUPPLY)) {
            NetworkDescription.Role role = roles.apply(node);
            marker = role == NetworkDescription.Role.DEMAND ? Marker.DIAMOND : Marker.SQUARE;
            style = terminals.size() <= FEW_TERMINALS || role == NetworkDescription.Role.SUPPLY ? "terminal" : "node";
            figure.explainMarker(style, marker, MeasureWords.label(role.name().toLowerCase(Locale.ROOT)));
        } else if (view.border().contains(node)) {
            style = "border";
            figure.explainMarker(style, marker, "Has more links, not drawn");
        }
        int component = network.linkCount() + node;
        MeasureEstimate failure = highlights.served().get(network.nodeName(node));
        if (failure != null) {
            int nines = (int) Math.max(
                    FEWEST_NINES, Math.min(MOST_NINES, Math.floor(1e-9 - Math.log10(ServiceTable.shown(failure)))));
            levels.add(nines);
            style = "nines-" + nines + " spot";
        } else if (highlights.marks().containsKey(component)) {
            style = "spot " + highlights.marks().get(component).style();
        }
        boolean isDot = isLarge && prominence(node) < 2;
        figure.draw(
                isDot ? style + (marker == Marker.SQUARE ? " dot square" : " dot") : style,
                isDot ? "M" + place(node) + "h0" : marker.at(place(node), radius(node) + (failure == null ? 0 : 1.5)),
                details(
                        component,
                        name(node),
                        Stream.concat(
                                capacities.ofNode(node),
                                Stream.ofNullable(failure).map(value -> "cut off with " + ServiceTable.words(value)))),
                component);
        if (prominence(node) == 2 || view.places().size() <= MOST_NAMED) {
            nodeLabels.keepClear(Rectangle.around(place(node), radius(node)));
        }
    }

    private String details(int component, String name, Stream<String> facts) {
        return Stream.of(
                        Stream.of(name),
                        Stream.of(problem.failure(component))
                                .filter(failure -> failure > 0)
                                .map(failure -> "fails with " + Phrases.number(failure)),
                        facts,
                        Stream.ofNullable(highlights.details().get(component)))
                .flatMap(some -> some)
                .collect(Collectors.joining(" · "));
    }

    private String name(int node) {
        return names.node(network.nodeName(node));
    }

    private int prominence(int node) {
        return terminals.contains(node) && terminals.size() <= FEW_TERMINALS
                ? 2
                : highlights.marks().containsKey(network.linkCount() + node) ? 1 : 0;
    }

    private double radius(int node) {
        double plain = view.places().size() <= MOST_NAMED ? 4 : 2.8;
        return prominence(node) > 0 ? plain + 3 : plain;
    }

    private Point place(int node) {
        return onPage.apply(Objects.requireNonNull(view.places().get(node)));
    }
}
