package org.netrel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImproveCommandTest {
    private static final String PAIR =
            "network: [{id: L1, from: a, to: b}, {id: L2, from: a, to: b}]~terminals: [a, b]~";
    private static final String PLAIN = PAIR + "defaults: {links: {failure: 0.1}}~";
    private static final String REPAIRED = PAIR + "defaults: {links: {mtbf: 9, mttr: 1}}~";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REPAIRED maintenance: {crews: 1} | budget: 5 | {name: x, cost: 5, maintenance: {crews: 2}} | 0.01
            REPAIRED maintenance: {spares: [{name: s, links: all, stock: 0, lead_time: 9, law: exponential}]} | budget: 5 | {name: x, cost: 5, maintenance: {spares: [{name: s, stock: 40}]}} | 0.01
            PLAIN shocks: [{name: duct, failure: 0.5, links: [L1, L2]}] | budget: 5 | {name: x, cost: 5, overrides: {links: {L1: {risk_groups: []}}}} | 0.055
            PLAIN shocks: [{name: duct, failure: 0.5, links: [L1, L2]}] | target: 98% | {name: x, cost: 5, shocks: [{name: duct, failure: 0}]} | 0.01
            PLAIN | target: 2e-3 | {name: x, cost: 5, overrides: {links: {L1: {parallel: 2}}}} | 0.001
            PLAIN | budget: 5 | {name: x, cost: 5, defaults: {links: {mtbf: 99, mttr: 1}}} | 1e-4
            network: [{id: L, from: a, to: b, failure_rate: 1e-3, test_interval: 1000}]~terminals: [a, b] | budget: 5 | {name: x, cost: 5, overrides: {links: {L: {test_interval: 100}}}} | 0.04837418036
            flow: {generators: [{capacity: 5, failure: 0.1}], demand: 5} | budget: 5, minimise: expected_shortfall | {name: x, cost: 5, generators: [{capacity: 5, failure: 0.1}]} | 0.01
            network: [{from: a, to: b, mtbf: 9, mttr: 1}]~service: {from: [a]} | budget: 5, minimise: saidi | {name: x, cost: 5, add: [{from: b, to: a, mtbf: 9, mttr: 1}]} | 0.01
            repairable: {components: [{name: d, count: 2, needed: 1, mtbf: 9, mttr: 1}]} | budget: 5 | {name: x, cost: 5, repairable: {components: [{name: d, mtbf: 99}]}} | 0.01
            """)
    void everyKindOfStudyIsImprovedAndWritten(String study, String goal, String option, double after)
            throws IOException {
        Path written = Files.createDirectory(folder.resolve("out")).resolve("better.yaml");
        Map<Object, Object> found = improve(
                        study + "~improve: {" + goal + ", options: [" + option + "]}", "--write-study", written)
                .result();

        assertThat(best(found).get("options")).isEqualTo(List.of("x"));
        assertThat(found.get("proven")).isEqualTo("true");
        assertThat(failure(best(found).get("result"))).isCloseTo(after, withinPercentage(1e-4));
        assertThat(failure(Invocation.run(written).result()))
                .isEqualTo(failure(best(found).get("result")));
        assertThat(failure(Invocation.run(folder.resolve("study.yaml")).result()))
                .isEqualTo(failure(found.get("before")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            budget: 1, options: [{name: x, cost: -1, add: [{from: a, to: b}]}] | study.yaml:4: 'cost' is negative
            budget: 1, options: [{name: x, cost: 1, add: [{from: a, to: b}]}, {name: x, cost: 1, add: [{from: a, to: b}]}] | the option 'x' is also at
            budget: 1, options: [{name: x, cost: 1}] | changes nothing
            budget: 1, options: [{name: x, cost: 9, overrides: {links: {L3: {failure: 0}}}}] | there is no link 'L3'
            budget: 1, options: [{name: x, cost: 9, overrides: {nodes: {c: {failure: 0}}}}] | there is no node 'c'
            budget: 1, options: [{name: x, cost: 9, overrides: {links: {L1: {failure: 2}}}}] | failure
            budget: 1, options: [{name: x, cost: 1, add: [{id: L1, from: a, to: b}]}] | an id of its own
            budget: 1, options: [{name: x, cost: 1, maintenance: {crews: 2}}] | has no 'maintenance'
            budget: 1, options: [{name: x, cost: 1, shocks: [{name: duct, failure: 0}]}] | does not list its 'shocks'
            options: [{name: x, cost: 1, add: [{from: a, to: b}]}] | needs a 'budget' or a 'target'
            budget: 1 | there are no options
            target: 0.99999, duplicate: {cost: 1} | looks like a mix-up
            budget: 1, minimise: mean_time_to_failure, duplicate: {cost: 1} | not a measure that can be minimised
            budget: 1, minimise: peak_failure_probability, duplicate: {cost: 1} | this study gives no 'peak_failure_probability'
            budget: 1, duplicate: {cost_per_km: 1} | has no length
            budget: 1, new_links: {within: 5 km, cost: 1} | no 'latitude'
            """)
    void badInputIsRefused(String improve, String words) throws IOException {
        Invocation refused = improve("PLAIN improve: {" + improve + "}");
        assertThat(refused.status()).isEqualTo(Exit.TO_FIX);
        assertThat(refused.err()).contains(words);
    }

    @Test
    void tooManyOptionsAreRefused() throws IOException {
        Files.writeString(
                folder.resolve("options.csv"),
                IntStream.range(0, 2001)
                        .mapToObj(at -> "o" + at + ",1,a,b\n")
                        .collect(Collectors.joining("", "name,cost,from,to\n", "")));
        assertThat(improve("PLAIN improve: {budget: 1, options: options.csv}").err())
                .contains("2001 options, and the limit is 2000");
    }

    @Test
    void aTargetOutOfReachGivesTheBestPlan() throws IOException {
        Invocation missed = improve("PLAIN improve: {target: 1e-9, duplicate: {cost: 1}}");
        assertThat(missed.status()).isEqualTo(Exit.NOT_MET);
        assertThat(missed.err()).contains("no plan reaches 1.00e-9; the best reaches 1.00e-4");
        assertThat(best(missed.result()).get("cost")).isEqualTo("2");
    }

    @Test
    void aNewNodeWithOneLinkIsDoubted() throws IOException {
        String one = "{name: x, cost: 1, add: [{from: a, to: relay}]}";
        assertThat(improve("PLAIN improve: {budget: 2, options: [" + one + "]}", "--strict")
                        .err())
                .contains("'relay' was read as a new node");
        Invocation both = improve(
                "PLAIN improve: {budget: 2, options: [" + one + ", {name: y, cost: 1, add: [{from: relay, to: b}]}]}",
                "--strict");
        assertThat(best(both.result()).get("options")).isEqualTo(List.of("x", "y"));
    }

    @Test
    void aTableGivesTheOptions() throws IOException {
        Files.writeString(
                folder.resolve("options.csv"),
                "name,cost,from,to,link,failure,note\nfeed,0.1,a,b,,0.5,\nbury,0.2,,,L1,1%,deep\nbury-well,0.3,,,L1,0.009,\n");
        Map<?, ?> best = best(
                improve("PLAIN improve: {budget: 0.3, options: options.csv}").result());
        assertThat(best.get("options")).isEqualTo(List.of("feed", "bury"));
        assertThat(failure(best.get("result"))).isCloseTo(5e-4, withinPercentage(1e-9));
    }

    @Test
    void withNoOptionsSingleLinksAreRanked() throws IOException {
        Map<Object, Object> found = improve(
                        "network: [{from: a, to: x}, {from: x, to: b, failure: 0.2}]~terminals: [a, b]~defaults: {links: {failure: 0.1}}")
                .result();
        assertThat((List<?>) found.get("ranking"))
                .map(link -> ((Map<?, ?>) link).get("options").toString())
                .containsExactly("[link a--b]", "[link x--b]", "[link a--x]");
    }

    @Test
    void sampledPlansTieAndTheWinnerIsRunAfresh() throws IOException {
        String study =
                "network: [{id: L1, from: a, to: x}, {id: L2, from: y, to: b}, {from: a, to: y}, {from: x, to: b}, {from: x, to: y}]~terminals: [a, b]~defaults: {links: {failure: 0.2}}~estimator: {name: crude, reductions: []}~"
                        + "improve: {budget: 1, options: [{name: p, cost: 1, overrides: {links: {L1: {failure: 0.1}}}}, {name: q, cost: 1, overrides: {links: {L2: {failure: 0.1}}}}]}";
        Map<Object, Object> found =
                improve(study, "--seed", 1, "--samples", 2000, "--threads", 1).result();
        Map<Object, Object> again = improve(
                        study, "--seed", 1, "--samples", 2000, "--threads", 3, "--checkpoint", folder.resolve("kept"))
                .result();
        Map<Object, Object> resumed = improve(study, "--samples", 2000, "--checkpoint", folder.resolve("kept"))
                .result();

        assertThat(found.get("proven")).isEqualTo("false");
        assertThat((List<?>) found.get("ties")).hasSize(1);
        assertThat(((Map<?, ?>) ((Map<?, ?>) best(found).get("result")).get("study")).get("seed"))
                .isNotEqualTo("1");
        assertThat(List.of(again, resumed))
                .allSatisfy(other -> assertThat(other.get("frontier")).isEqualTo(found.get("frontier")));
        assertThat(improve(study, "--samples", 3000, "--checkpoint", folder.resolve("kept"))
                        .err())
                .contains("not a checkpoint of improve for this study");
    }

    @Test
    void anInterruptedSearchStillAnswers() throws IOException {
        Path study = write("PLAIN improve: {budget: 1, duplicate: {cost: 1}}");
        Thread.currentThread().interrupt();
        org.netrel.launcher.BestPlan plan =
                org.netrel.launcher.Netrel.study(study).improve();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(plan.isProven()).isFalse();
        assertThat(plan.after().failureProbability()).isCloseTo(0.01, withinPercentage(1e-9));
    }

    private Invocation improve(String study, Object... flags) throws IOException {
        return Invocation.of(Stream.concat(Stream.of("improve", "--json", write(study)), Stream.of(flags))
                .toArray());
    }

    private Path write(String study) throws IOException {
        return Files.writeString(
                folder.resolve("study.yaml"),
                study.replaceFirst("REPAIRED ?", REPAIRED)
                        .replaceFirst("PLAIN ?", PLAIN)
                        .replace('~', '\n'));
    }

    private static Map<?, ?> best(Map<Object, Object> found) {
        return (Map<?, ?>) found.get("best");
    }

    private static double failure(Object result) {
        return Double.parseDouble(
                ((Map<?, ?>) result).get("failure_probability").toString());
    }
}
