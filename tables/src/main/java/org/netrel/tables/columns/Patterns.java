package org.netrel.tables.columns;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Compiles each rule's regular expression when it is first needed. Most studies need few, and start-up counts. */
final class Patterns {
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private Patterns() {}

    /** Tests whether a whole text is a match. */
    static Predicate<String> like(String regex) {
        return of(regex).asMatchPredicate();
    }

    static Pattern of(String regex) {
        return COMPILED.computeIfAbsent(regex, Pattern::compile);
    }
}
