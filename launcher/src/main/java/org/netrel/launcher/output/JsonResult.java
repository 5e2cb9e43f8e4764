package org.netrel.launcher.output;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netrel.launcher.run.Answer;
import org.netrel.launcher.run.CurvePoint;
import org.netrel.launcher.run.Estimate;
import org.netrel.launcher.run.Interval;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;

/** The result for scripts. Its names are fixed, and {@code run} takes it back to repeat the run. */
public final class JsonResult {
    private static final int FORMAT = 1;

    private JsonResult() {}

    /** The result, with paths relative to the folder in which it will be kept. */
    public static String of(Outcome outcome, Path folder) {
        Path base = folder.toAbsolutePath().normalize();
        Answer answer = outcome.answer();
        Estimate estimate = answer.estimate();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("format", FORMAT);
        result.put("failure_probability", estimate.value());
        result.put("standard_error", estimate.standardError());
        result.put("interval", ends(estimate.interval()));
        result.put("confidence", answer.confidence());
        result.put("exact", estimate.exact());
        result.put("bounds", ends(answer.bounds()));
        result.put("samples", estimate.samples());
        result.put("relative_error_per_sample", estimate.relativeErrorPerSample());
        if (!answer.curve().isEmpty()) {
            result.put("curve", answer.curve().stream().map(JsonResult::point).toList());
        }
        Map<String, Object> seconds = pair("total", outcome.seconds(), "setup", answer.setupSeconds());
        seconds.put("sampling", answer.samplingSeconds());
        result.put("seconds", seconds);
        result.put("stopped_by", answer.stoppedBy().word());
        result.put("estimator", answer.estimator());
        if (!answer.learnt().isEmpty()) {
            result.put("learnt", new TreeMap<>(answer.learnt()));
        }
        result.put(
                "warnings",
                estimate.warnings().stream()
                        .map(warning -> pair("code", warning.code(), "message", warning.message()))
                        .toList());
        result.put("notes", outcome.notes());
        if (outcome.job().problem() instanceof NetworkProblem problem) {
            Network network = problem.network();
            result.put("network", pair("nodes", network.nodeCount(), "links", network.linkCount()));
        }
        result.put("study", outcome.study().apply(base));
        result.put(
                "inputs",
                outcome.inputs().stream()
                        .map(input -> pair("path", input.pathFrom(base), "sha256", input.sha256()))
                        .toList());
        return Json.indented(result);
    }

    private static Map<String, Object> point(CurvePoint point) {
        BigDecimal demand = new BigDecimal(Words.amount(point.demand()));
        Map<String, Object> map = pair("demand", demand, "failure_probability", point.failureProbability());
        map.put("standard_error", point.standardError());
        return map;
    }

    private static List<Double> ends(Interval interval) {
        return List.of(interval.lower(), interval.upper());
    }

    private static Map<String, Object> pair(String key, Object value, String otherKey, Object otherValue) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put(key, value);
        map.put(otherKey, otherValue);
        return map;
    }
}
