package org.netrel.report.description;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netrel.model.NetworkProblem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.VotingProblem;

/** The words for nodes that are served from sources, and for pairs. */
final class ServiceDescription extends NetworkDescription {
    private final ServiceProblem problem;

    ServiceDescription(ServiceProblem problem) {
        this.problem = problem;
    }

    @Override
    public NetworkProblem problem() {
        return problem;
    }

    @Override
    public String event(DisplayNames names) {
        return problem.arePairs()
                ? "the worst of " + Words.count(problem.size(), "pair") + " is apart"
                : "the worst of " + Words.count(problem.size(), "served node") + " is cut off";
    }

    @Override
    public IntFunction<Role> roles() {
        BitSet sources = new BitSet();
        Arrays.stream(marked()).forEach(sources::set);
        return node -> sources.get(node) ? Role.SUPPLY : Role.NONE;
    }

    @Override
    public int[] marked() {
        return problem.arePairs() ? new int[0] : sources();
    }

    @Override
    public int[] sources() {
        return problem.sources(0);
    }

    @Override
    public int[] targets() {
        return problem.arePairs()
                ? problem.terminals()
                : IntStream.range(0, problem.size()).map(problem::target).toArray();
    }

    @Override
    public String harm() {
        return problem.arePairs() ? "parts a pair" : "cuts a served node off";
    }

    @Override
    List<Fact> question() {
        return List.of(new Fact(
                "Worst of",
                problem.arePairs()
                        ? Words.count(problem.size(), "pair")
                        : Words.count(problem.size(), "node") + ", served from "
                                + Words.list(Arrays.stream(sources())
                                        .mapToObj(problem.network()::nodeName)
                                        .toList())));
    }

    @Override
    String routing() {
        return (problem.question(0) instanceof VotingProblem
                        ? "A voting node needs so many working inputs, and any other node needs one"
                        : "Any path of working links and nodes will do")
                + ", at once: capacity, protection and the time to switch over are not modelled.";
    }
}
