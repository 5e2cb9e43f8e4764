package org.netrel.study;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.netrel.documents.tree.Place;

/**
 * What a study's {@code improve} asks: which changes to make, for a budget or to reach a target.
 *
 * @param measure what is to be made small
 * @param files the table of options, if there is one
 */
public record Choices(
        List<Change> options,
        Optional<BigDecimal> budget,
        OptionalDouble target,
        String measure,
        Place place,
        List<Path> files,
        List<String> notes) {
    /** The most options of one study. */
    public static final int MOST_OPTIONS = 2000;

    /** The name of the failure probability among the measures. */
    public static final String FAILURE_PROBABILITY = "failure_probability";

    /** What the study asks, if it has the key. */
    public static Optional<Choices> of(Variants study, OptionalDouble required) {
        return study.keys().get(ImproveReader.KEY).map(given -> ImproveReader.read(given, study, required));
    }

    /** One link between each two of these nodes, with the data of a typical link and a cost of 1, of which one may be added. */
    public static Choices ofSingleLinks(Variants study, int[] nodes) {
        return new Proposals(study, study.keys().place()).singleLinks(nodes);
    }

    /** The entries of the study's {@code measures} without which the measure is not found. */
    public List<String> needed() {
        return ImproveReader.needed(measure);
    }
}
