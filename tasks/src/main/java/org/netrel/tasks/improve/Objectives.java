package org.netrel.tasks.improve;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.netrel.engine.improve.Effort;
import org.netrel.engine.improve.Objective;
import org.netrel.engine.improve.Options;
import org.netrel.engine.improve.Superset;
import org.netrel.engine.run.Monitor;
import org.netrel.study.Choices;
import org.netrel.study.Variants;

/** Chooses how a study's plans are scored: on one network for them all where that can be, and otherwise by reading each. */
final class Objectives {
    private final Optional<Superset> superset;
    private final Objective whole;
    private final Function<Superset, Objective> ofPiece;

    Objectives(Variants study, Choices choices, Options options, PlanRuns runs, Effort effort, Monitor monitor) {
        superset = choices.measure().equals(Choices.FAILURE_PROBABILITY)
                ? SupersetReader.read(study, choices.options(), options, runs)
                : Optional.empty();

        ofPiece = piece -> new SupersetObjective(
                "piece " + piece.options().nextSetBit(0) + " ",
                piece,
                options,
                runs,
                effort,
                Names.size(piece.problem(new BitSet())));
        whole = superset.<Objective>map(network -> new SupersetObjective(
                        "", network, options, runs, effort, Names.size(network.problem(new BitSet()))))
                .orElseGet(() -> new StudyObjective(study, choices, options, runs, monitor));
    }

    Objective whole() {
        return whole;
    }

    /** Independent pieces in series, unless one with options must be sampled: its close calls are then settled on the whole. */
    List<Objective> pieces() {
        List<Objective> pieces = superset.stream()
                .flatMap(network -> network.pieces().stream())
                .map(ofPiece)
                .toList();
        return pieces.size() > 1
                        && (pieces.size() == 2
                                || pieces.stream()
                                        .skip(1)
                                        .allMatch(piece -> piece.score(List.of(new BitSet()))
                                                .get(0)
                                                .isExact()))
                ? pieces
                : List.of(whole);
    }
}
