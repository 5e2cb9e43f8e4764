package org.netrel.report.data;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureEstimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.model.Network;
import org.netrel.report.description.ProblemDescription;
import org.netrel.study.network.Site;
import org.netrel.tasks.analysis.Outcome;

/** The fields of each node and link in a saved network: its own probability, its measures and its importance. */
final class NetworkResults {
    final Outcome outcome;
    final Network network;

    private final Map<List<String>, Map<String, Object>> measures = new HashMap<>();

    NetworkResults(Outcome outcome) {
        this.outcome = outcome;
        network = ProblemDescription.of(outcome.job().problem())
                .network()
                .orElseThrow()
                .problem()
                .network();
        for (MeasureEstimate measure : outcome.measures()) {
            if (measure.subject().size() == 1 && Double.isFinite(measure.value())) {
                Map.Entry<String, Object> of =
                        measure.subject().entrySet().iterator().next();
                Map<String, Object> own = measures.computeIfAbsent(
                        List.of(of.getKey(), of.getValue().toString()), first -> new LinkedHashMap<>());
                own.put(measure.name(), measure.value());
                if (!measure.exact() && Double.isFinite(measure.standardError())) {
                    own.put(measure.name() + "_standard_error", measure.standardError());
                }
            }
        }
    }

    /** What is said of the whole. The warnings go along, since the numbers may not be used without them. */
    Map<String, Object> whole() {
        Estimate estimate = outcome.answer().estimate();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(MeasureNames.FAILURE_PROBABILITY, estimate.value());
        fields.put("standard_error", estimate.standardError());
        outcome.measures().stream()
                .filter(measure -> measure.subject().isEmpty())
                .forEach(measure -> fields.putIfAbsent(measure.name(), measure.value()));
        fields.values().removeIf(value -> value instanceof Double number && !Double.isFinite(number));
        fields.put("assurance", outcome.answer().assurance().word());
        fields.put(
                "warnings",
                outcome.warnings().stream()
                        .map(warning -> warning.code() + ": " + warning.message())
                        .collect(Collectors.joining(" | ")));
        return fields;
    }

    Map<String, Object> node(int node) {
        Map<String, Object> fields = new LinkedHashMap<>();
        site(node).map(Site::label).filter(label -> !label.isEmpty()).ifPresent(label -> fields.put("label", label));
        fields.put("failure", network.nodeFailure(node));
        fields.putAll(measures.getOrDefault(List.of("node", network.nodeName(node)), Map.of()));
        return fields;
    }

    Map<String, Object> link(int link) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("failure", network.linkFailure(link)));
        fields.putAll(measures.getOrDefault(List.of("link", network.linkId(link)), Map.of()));
        return fields;
    }

    /** The node's id in its file, by which the user's tool knows it. */
    String id(int node) {
        return site(node).map(Site::id).orElse(network.nodeName(node));
    }

    Optional<Site.Position> position(int node) {
        return site(node).flatMap(Site::position);
    }

    private Optional<Site> site(int node) {
        return node < outcome.sites().size() ? Optional.of(outcome.sites().get(node)) : Optional.empty();
    }
}
