package org.netrel.formats.power;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.netrel.formats.shared.Numbers;

/** One row of a model's table, with its cells by heading. An empty cell has the model's default. */
record Element(PowerTables.At at, String id, Map<String, String> cells) {
    String text(String heading) {
        String cell = cells.getOrDefault(heading, "");
        return cell.equalsIgnoreCase("nan") ? "" : cell;
    }

    boolean has(String heading) {
        return !text(heading).isEmpty();
    }

    double number(String heading, double otherwise) {
        String cell = text(heading);
        return cell.isEmpty()
                ? otherwise
                : cell.matches("(?i)inf(?:inity)?")
                        ? Double.POSITIVE_INFINITY
                        : Numbers.of(cell, "'" + heading + "' of " + id, at::fault);
    }

    /** The same for a number that may not be infinite. */
    double finite(String heading, double otherwise) {
        return has(heading) ? Numbers.of(text(heading), "'" + heading + "' of " + id, at::fault) : otherwise;
    }

    boolean truth(String heading, boolean otherwise) {
        String cell = text(heading);
        if (!cell.matches("(?i)|true|false|[01](?:\\.0)?")) {
            throw at.fault("'" + heading + "' of " + id + " cannot be '" + cell + "'; give true or false");
        }
        return cell.isEmpty() ? otherwise : cell.matches("(?i)true|1.*");
    }

    /** The cells that are not the model's own, such as failure data that a user has added. */
    Map<String, String> others(Predicate<String> isOwn) {
        Map<String, String> others = new LinkedHashMap<>();
        cells.keySet().stream()
                .filter(heading -> has(heading) && !isOwn.test(heading))
                .forEach(heading -> others.put(heading, text(heading)));
        return others;
    }

    /** Remembers which headings match, since each is asked about for every row. */
    static Predicate<String> headings(String regex) {
        Pattern pattern = Pattern.compile(regex);
        Map<String, Boolean> known = new HashMap<>();
        return heading ->
                known.computeIfAbsent(heading, first -> pattern.matcher(first).matches());
    }
}
