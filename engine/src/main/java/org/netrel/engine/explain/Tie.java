package org.netrel.engine.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Components whose criticalities cannot be told apart, or one that stands alone.
 *
 * @param areSingle whether they are single points of failure
 * @param isMeasured whether their samples tell them from 0
 */
public record Tie(List<Importance> members, boolean areSingle, boolean isMeasured) {
    /** Computed values this close print alike. */
    private static final double SAME = 1e-3;

    /** The largest of a few hundred equal values stands about this many standard errors above the rest. */
    private static final double ERRORS = 3;

    /** The groups of those that matter at all, by falling criticality. Those that are lost in their noise come last, as one. */
    public static List<Tie> of(Explanation explanation) {
        Set<Integer> singles = SinglePoints.in(explanation.cuts());
        List<Tie> ties = new ArrayList<>();
        Map<List<Boolean>, Tie> open = new HashMap<>();
        List<Importance> unmeasured = new ArrayList<>();
        // The largest of n values that are pure noise stands about √(2 ln n) standard errors above 0.
        double noise = Math.max(
                2, Math.sqrt(2 * Math.log(Math.max(1, explanation.importance().size()))));
        for (Importance one : explanation.importance()) {
            // A generator goes by its bus's number.
            boolean isSingle = singles.contains(one.component().number())
                    && !one.component().kind().equals("generator");
            // A mode is part of its component's share, so the two must not be added up.
            List<Boolean> kind = List.of(isSingle, one.component().kind().equals("mode"));
            Tie last = open.get(kind);
            if (!(one.criticality() > 0)) {
                continue;
            }
            if (!isSingle && !explanation.exact() && one.criticality() < noise * one.standardError()) {
                unmeasured.add(one);
            } else if (last != null
                    && areAlike(
                            last.members.get(0),
                            one,
                            explanation.exact() || (isSingle && shareTheirError(last.members.get(0), one)))) {
                last.members.add(one);
            } else {
                ties.add(new Tie(new ArrayList<>(List.of(one)), isSingle, true));
                open.put(kind, ties.get(ties.size() - 1));
            }
        }
        if (!unmeasured.isEmpty()) {
            ties.add(new Tie(unmeasured, false, false));
        }
        return ties;
    }

    /** The mean of their criticalities. */
    public double each() {
        return sum() / members.size();
    }

    /** The sum of them. Members of one cut each count its failures, so this may exceed 1. */
    public double sum() {
        return members.stream().mapToDouble(Importance::criticality).sum();
    }

    /** Values that were worked out from one answer have its relative error, which then cannot change their order. */
    private static boolean shareTheirError(Importance first, Importance other) {
        double relative = first.standardError() / first.criticality();
        return !(Math.abs(other.standardError() / other.criticality() - relative) > SAME * relative);
    }

    private static boolean areAlike(Importance first, Importance other, boolean areComputed) {
        double noise = areComputed ? 0 : ERRORS * Math.hypot(first.standardError(), other.standardError());
        return first.criticality() - other.criticality()
                <= Math.max(SAME * first.criticality(), Double.isNaN(noise) ? 0 : noise);
    }
}
