package org.netrel.tables.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netrel.api.InputException;

/**
 * Which columns may be applied although the study does not name them and release 0.1 passed them over.
 *
 * <p>Applying one can make a study that used to run fail: a rate turns up with no repair time, or links turn one-way
 * where no source is named. Such a column is then left unapplied and doubted, with the fault as the reason.
 */
public final class Inferences {
    private final Map<String, String> faults;
    private final boolean allowsOthers;
    private final Set<String> allowed;
    private final Set<String> met = new LinkedHashSet<>();

    private Inferences(boolean allowsOthers, Set<String> allowed, Map<String, String> faults) {
        this.allowsOthers = allowsOthers;
        this.allowed = allowed;
        this.faults = faults;
    }

    /**
     * Reads with as many of these columns as can be applied.
     *
     * @throws InputException what reading throws with all of them, if it also fails with none
     */
    public static <T> T readWithMost(Function<Inferences, T> read) {
        Inferences all = new Inferences(true, Set.of(), Map.of());
        try {
            return read.apply(all);
        } catch (InputException fault) {
            Inferences none = new Inferences(false, Set.of(), Map.of());
            if (all.met.isEmpty() || faultOf(read, none).isPresent()) {
                throw fault;
            }
            return read.apply(oneByOne(read, none.met));
        }
    }

    /** Whether any such column has been applied. */
    public boolean anyApplied() {
        return met.stream().anyMatch(this::isAllowed);
    }

    /** The same choices for another reading, which may meet further tables. */
    public Inferences again() {
        return new Inferences(
                true,
                Set.of(),
                Map.copyOf(met.stream()
                        .filter(key -> !isAllowed(key))
                        .collect(Collectors.toMap(key -> key, this::fault))));
    }

    private boolean isAllowed(String key) {
        return allowsOthers ? !faults.containsKey(key) : allowed.contains(key);
    }

    boolean allow(String key) {
        met.add(key);
        return isAllowed(key);
    }

    /** What went wrong when a column that is not allowed was applied. */
    String fault(String key) {
        return faults.getOrDefault(key, "");
    }

    /** A column may need another, as a rate needs its repair time; so those that fail get a second try. */
    private static Inferences oneByOne(Function<Inferences, ?> read, Set<String> keys) {
        Set<String> allowed = new HashSet<>();
        Map<String, String> faults = new HashMap<>();
        for (int round = 0; round < 2; round++) {
            for (String key : keys) {
                if (allowed.add(key)) {
                    faultOf(read, new Inferences(false, allowed, faults)).ifPresent(fault -> {
                        allowed.remove(key);
                        faults.put(key, fault);
                    });
                }
            }
        }
        return new Inferences(false, allowed, faults);
    }

    @SuppressWarnings("ReturnValueIgnored") // Only whether it fails matters.
    private static Optional<String> faultOf(Function<Inferences, ?> read, Inferences choice) {
        try {
            read.apply(choice);
            return Optional.empty();
        } catch (InputException fault) {
            return Optional.of(String.valueOf(fault.getMessage()));
        }
    }
}
