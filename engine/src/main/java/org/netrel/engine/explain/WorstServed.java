package org.netrel.engine.explain;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.engine.cuts.Component;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.run.Answer;
import org.netrel.engine.run.Job;
import org.netrel.engine.run.Monitor;
import org.netrel.model.NetworkProblem;
import org.netrel.model.ServiceProblem;

/** Explains a service by its worst node or pair. */
final class WorstServed {
    private WorstServed() {}

    static Explanation explain(ServiceProblem service, Job job, Answer answer, int threads, Monitor monitor) {
        List<MeasureEstimate> each = answer.measures().stream()
                .filter(measure -> measure.name().equals(MeasureNames.FAILURE_PROBABILITY))
                .toList();
        int worst = IntStream.range(0, each.size())
                .filter(at -> !Double.isNaN(each.get(at).value()))
                .boxed()
                .max(Comparator.comparingDouble(at -> each.get(at).value()))
                .orElse(0);
        NetworkProblem question = service.question(worst);
        Explanation found = Explainer.explain(
                new Job(question, job.estimator(), job.installed(), job.stop(), job.confidence(), job.seed()),
                answer,
                threads,
                monitor);
        // The question may have a node and links of its own, which join the sources.
        int links = service.network().linkCount();
        int added = question.network().linkCount() - links;
        int ownNode = added > 0 ? links + added + service.network().nodeCount() : Integer.MAX_VALUE;
        Predicate<Component> isReal =
                part -> part.number() != ownNode && (part.number() < links || part.number() >= links + added);
        UnaryOperator<Component> renumbered = part -> new Component(
                part.number() < links ? part.number() : part.number() - added - (part.number() > ownNode ? 1 : 0),
                part.kind(),
                part.id(),
                part.from(),
                part.to());
        String subject = (service.arePairs()
                        ? "pair, " + service.network().nodeName(service.sources(worst)[0]) + " and "
                        : "served node, ")
                + service.network().nodeName(service.target(worst));
        Explanation own = found.inTermsOf(isReal, renumbered);
        return new Explanation(
                own.importance(),
                own.cuts(),
                Stream.concat(Stream.of("the weak points are those of the worst " + subject), found.notes().stream())
                        .toList(),
                own.exact(),
                own.afterTerminals());
    }
}
