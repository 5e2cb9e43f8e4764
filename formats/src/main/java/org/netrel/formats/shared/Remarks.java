package org.netrel.formats.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.api.NetworkTables;
import org.netrel.api.Table;

/** A reader's notes and doubts. Of the doubts of one name the first is kept, and what is noted more than once is counted. */
public final class Remarks {
    /** The names of doubts that a study raises only if it uses lengths and names no unit for them, or does not say {@code directed}. */
    public static final String LENGTH_UNIT = "length-unit";

    public static final String DIRECTION = "direction";

    /** The name of a doubt that a study raises only if it asks about flow. */
    public static final String WINDINGS = "three-windings";

    /** The length of what has none, such as a pump or a transformer. */
    public static final String NO_LENGTH = "none";

    private final List<String> notes = new ArrayList<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, NetworkTables.Doubt> doubts = new LinkedHashMap<>();

    public void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    /** Counts one more of what a phrase describes. */
    public void count(String phrase) {
        counts.merge(phrase, 1, Integer::sum);
    }

    public void doubt(String name, int line, String message) {
        doubts.putIfAbsent(name, new NetworkTables.Doubt(name, line, message));
    }

    public boolean doubts(String name) {
        return doubts.containsKey(name);
    }

    /** The tables of a file that declares its nodes, with these remarks. */
    public NetworkTables on(Table nodes, Table links, boolean directed) {
        List<String> all = Stream.concat(
                        notes.stream(),
                        counts.entrySet().stream().map(count -> count.getKey() + ": " + count.getValue()))
                .toList();
        return NetworkTables.of(nodes, links, directed, all).withDoubts(List.copyOf(doubts.values()));
    }
}
