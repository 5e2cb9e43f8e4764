package org.netrel.tables.columns;

import java.util.List;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;

/** What one source says of a component: an override, a table's row or a default. */
public interface Layer {
    /** A source that says nothing. */
    Layer NONE = of(Value.Fields.empty(new Place("", 0)));

    /** The fields among {@link Fields#FAILURE} that it may have. */
    List<String> leads();

    /** A field's text, which is empty if it is missing. */
    String text(String field);

    /** Where the field is, or would be. */
    Place place(String field);

    /** Whether it is a row of the network's tables or lists. */
    default boolean isRow() {
        return false;
    }

    /** Whether it gives a probability, a rate or an MTBF. */
    default boolean hasData() {
        for (String field : leads()) {
            if (!text(field).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** This layer, with another's fields where it has none. The failure data come whole from one of the two. */
    default Layer over(Layer lower) {
        Layer upper = this;
        Layer lead = hasData() ? upper : lower;
        return new Layer() {
            @Override
            public List<String> leads() {
                return lead.leads();
            }

            @Override
            public String text(String field) {
                return giving(field).text(field);
            }

            @Override
            public Place place(String field) {
                return giving(field).place(field);
            }

            @Override
            public boolean isRow() {
                return upper.isRow();
            }

            private Layer giving(String field) {
                return Fields.FAILURE.contains(field) ? lead : upper.text(field).isEmpty() ? lower : upper;
            }
        };
    }

    /** A map of the study. */
    static Layer of(Value.Fields map) {
        List<String> leads =
                Fields.FAILURE.stream().filter(map.entries()::containsKey).toList();
        return new Layer() {
            @Override
            public List<String> leads() {
                return leads;
            }

            @Override
            public String text(String field) {
                Value.Entry entry = map.entries().get(field);
                return entry == null ? "" : entry.value().text(field);
            }

            @Override
            public Place place(String field) {
                return map.get(field).orElse(map).place();
            }
        };
    }
}
