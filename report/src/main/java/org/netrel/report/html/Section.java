package org.netrel.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netrel.report.description.Grid;
import org.netrel.report.figure.Figure;

/**
 * A heading and what stands under it.
 *
 * @param blocks each has one entry, whose key picks its part of the template
 */
record Section(String id, String heading, List<Map<String, Object>> blocks) {

    Section(String id, String heading) {
        this(id, heading, new ArrayList<>());
    }

    Section text(String paragraph) {
        return add("paragraph", paragraph);
    }

    Section figure(Figure figure) {
        return add("figure", figure);
    }

    Section table(Grid grid) {
        return add(
                "grid",
                grid.compact(cell -> !cell.words().isEmpty() || !cell.bar().isEmpty()));
    }

    Section bullets(List<String> items) {
        return items.isEmpty() ? this : add("bullets", Map.of("items", items));
    }

    Section code(List<String> lines) {
        return add("code", Map.of("items", lines));
    }

    private Section add(String kind, Object block) {
        blocks.add(Map.of(kind, block));
        return this;
    }

    /** A long table, which stays folded until it is asked for, and in print. */
    Section details(String summary, Grid grid) {
        return add("details", new Section("", summary).table(grid));
    }
}
