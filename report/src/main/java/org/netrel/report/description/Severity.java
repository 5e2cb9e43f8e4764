package org.netrel.report.description;

import java.util.Locale;
import org.netrel.engine.explain.Importance;

/** The colours of criticality and of a plan, which the drawing and the chart share. */
public enum Severity {
    HIGH("Criticality 20% or more"),
    MEDIUM("Criticality 5% to 20%"),
    LOW("Criticality under 5%"),
    ADDED("Added by the plan"),
    CHANGED("Changed by the plan");

    private final String meaning;

    Severity(String meaning) {
        this.meaning = meaning;
    }

    public static Severity of(Importance importance) {
        // Rounds to a tenth of a percent first, so that the severity agrees with the printed criticality.
        long permille = Math.round(1000 * importance.criticality());
        return permille >= 200 ? HIGH : permille >= 50 ? MEDIUM : LOW;
    }

    public String style() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }
}
