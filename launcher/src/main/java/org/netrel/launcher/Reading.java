package org.netrel.launcher;

import java.util.List;
import java.util.Optional;
import org.netrel.model.Network;
import org.netrel.report.inspect.ContentsText;
import org.netrel.study.Contents;
import org.netrel.study.Survey;

/**
 * How {@link Netrel#inspect} read a file, which need not be ready to run. Immutable.
 *
 * @since 0.2
 */
public final class Reading {
    private final Contents contents;

    Reading(Contents contents) {
        this.contents = contents;
    }

    /** The network, on which a problem can be built in Java; empty for a repairable system. */
    public Optional<Network> network() {
        return survey().map(Survey::network);
    }

    /** The signs that the file was not read as it was meant. */
    public List<String> doubts() {
        return survey().map(Survey::doubts).orElse(List.of());
    }

    /** What a run would stop at. */
    public List<String> objections() {
        return survey().map(Survey::objections).orElse(List.of());
    }

    /** What {@code netrel inspect --json} prints. */
    public String toJson() {
        return ContentsText.of(contents, true);
    }

    /** What {@code netrel inspect} prints. */
    @Override
    public String toString() {
        return ContentsText.of(contents, false);
    }

    private Optional<Survey> survey() {
        return contents instanceof Survey survey ? Optional.of(survey) : Optional.empty();
    }
}
