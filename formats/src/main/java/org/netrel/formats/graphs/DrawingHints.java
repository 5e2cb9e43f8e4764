package org.netrel.formats.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.netrel.api.Table;
import org.netrel.formats.shared.AttributeTable;
import org.netrel.formats.shared.LinkEnds;

/**
 * Handles the parts of a drawing that may not mean what its graph says: frames around groups, decorative arrowheads and
 * hidden edges.
 */
final class DrawingHints {
    private static final Pattern NO_COLOUR = Pattern.compile("(?i)none|transparent|invis|#\\p{XDigit}{6}00");

    private final List<Group> groups = new ArrayList<>();
    private int oneWayDrawnOtherwise;
    private int twoWayDrawnOneWay;

    /** The ends at which an edge is drawn with an arrowhead. */
    enum Arrowheads {
        NONE,
        SOURCE,
        TARGET,
        BOTH;

        static Arrowheads at(boolean source, boolean target) {
            if (source) {
                return target ? BOTH : SOURCE;
            }
            return target ? TARGET : NONE;
        }

        /** From the names of their shapes. */
        static Arrowheads shaped(String source, String target) {
            return at(!source.isEmpty() && !source.equals("none"), !target.isEmpty() && !target.equals("none"));
        }
    }

    /** An edge's own {@code directed}, if it has one, wins over the graph's. */
    static boolean isOneWay(String own, boolean graph) {
        return own.isEmpty() ? graph : own.matches("(?i)true|yes|1");
    }

    /** Whether a colour, by name or as #RRGGBBAA, draws nothing. */
    static boolean isTransparent(String colour) {
        return !colour.isEmpty() && NO_COLOUR.matcher(colour).matches();
    }

    /** Marks an edge that is not drawn as DOT does, so that one rule can doubt it in every format. */
    static void hide(Map<String, String> edge) {
        edge.put("style", "invis");
    }

    /** Takes {@code x} and {@code y} from a position. */
    static void position(List<String> coordinates, Map<String, String> node) {
        if (coordinates.size() >= 2) {
            node.putIfAbsent("x", coordinates.get(0));
            node.putIfAbsent("y", coordinates.get(1));
        }
    }

    void addGroup(int line, Map<String, String> data, String id) {
        groups.add(new Group(line, data, id));
    }

    /** Records how an edge is drawn. */
    void addArrow(boolean oneWay, Arrowheads drawn) {
        if (oneWay && drawn != Arrowheads.TARGET) {
            oneWayDrawnOtherwise++;
        } else if (!oneWay && (drawn == Arrowheads.SOURCE || drawn == Arrowheads.TARGET)) {
            twoWayDrawnOneWay++;
        }
    }

    /** Adds the groups at which an edge ends to the nodes, and returns the notes. The other groups are only frames. */
    List<String> finish(AttributeTable nodes, Table links) {
        List<String> notes = new ArrayList<>();
        if (oneWayDrawnOtherwise > 0) {
            notes.add("edges that the file calls one-way, but draws with no arrowhead, two, or one at the source: "
                    + oneWayDrawnOtherwise
                    + "; arrowheads are not read, so if the links are two-way, say directed: false");
        }
        if (twoWayDrawnOneWay > 0) {
            notes.add("edges that the file calls two-way, but draws with an arrowhead at one end: " + twoWayDrawnOneWay
                    + "; arrowheads are not read, so if such a link is one-way, write it from its start to its end"
                    + " and give it the attribute directed, set to true");
        }
        if (groups.isEmpty()) {
            return notes;
        }
        Set<String> ends = LinkEnds.FIRST_TWO.nodes(links);
        List<Group> linked =
                groups.stream().filter(group -> ends.contains(group.id)).toList();
        linked.forEach(group -> nodes.add(group.line, group.data, group.id));
        notes.add("nested graphs were flattened; groups left out: " + (groups.size() - linked.size())
                + ", groups with edges of their own, kept as nodes apart from their members: " + linked.size());
        return notes;
    }

    private record Group(int line, Map<String, String> data, String id) {}
}
