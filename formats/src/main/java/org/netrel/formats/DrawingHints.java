package org.netrel.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netrel.api.Table;

/** Where a drawing may mean something other than its graph: frames that are nodes, and arrows that are only ink. */
final class DrawingHints {
    private final List<Group> groups = new ArrayList<>();
    private int misleadingArrows;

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

    /** Records how a one-way edge is drawn. */
    void addArrow(boolean atSource, boolean atTarget) {
        misleadingArrows += atSource || !atTarget ? 1 : 0;
    }

    /** Adds the groups at which an edge ends to the nodes, and returns the notes. The other groups are only frames. */
    List<String> finish(AttributeTable nodes, Table links) {
        List<String> notes = new ArrayList<>();
        if (misleadingArrows > 0) {
            notes.add("edges that the file calls one-way, but draws with no arrowhead, two, or one at the source: "
                    + misleadingArrows + "; arrowheads are not read, so if the links are two-way, say directed: false");
        }
        if (groups.isEmpty()) {
            return notes;
        }
        Set<String> ends = new HashSet<>();
        for (int row = 0; row < links.rowCount(); row++) {
            ends.add(links.cell(row, 0));
            ends.add(links.cell(row, 1));
        }
        List<Group> linked =
                groups.stream().filter(group -> ends.contains(group.id)).toList();
        linked.forEach(group -> nodes.add(group.line, group.data, group.id));
        notes.add("nested graphs were flattened; groups left out: " + (groups.size() - linked.size())
                + ", groups with edges of their own, kept as nodes apart from their members: " + linked.size());
        return notes;
    }

    private record Group(int line, Map<String, String> data, String id) {}
}
