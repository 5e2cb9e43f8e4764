package org.netrel.report.description;

import java.util.Locale;
import org.netrel.engine.explain.Tie;

/** The colours of criticality and of a plan, which the drawing and the tables share. */
public enum Severity {
    HIGH("20% of the risk or more"),
    MEDIUM("5% to 20%"),
    LOW("Under 5%"),
    ADDED("Added by the plan"),
    CHANGED("Changed by the plan");

    private final String meaning;

    Severity(String meaning) {
        this.meaning = meaning;
    }

    /** Single points of failure that tie are as grave as they are together. */
    public static Severity of(Tie tie) {
        return of(tie.areSingle() ? tie.sum() : tie.each());
    }

    public static Severity of(double criticality) {
        // Rounds to a tenth of a percent first, so that the severity agrees with the printed criticality.
        long permille = Math.round(1000 * criticality);
        return permille >= 200 ? HIGH : permille >= 50 ? MEDIUM : LOW;
    }

    public String style() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }
}
