package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.InputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps {@code docs/study.schema.json} in step with the reader. */
class StudySchemaTest {
    private static final JsonNode TREE = json(Path.of("../docs/study.schema.json"));
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema SCHEMA = REGISTRY.getSchema(TREE);

    /** Like no key, so that the reader lists them all and suggests none. */
    private static final String UNKNOWN = "zzzzzzzzzzzz";

    private static final String LINKS = "[{id: L, from: a, to: b, mtbf: 9, mttr: 1, capacity: 1}]";

    /** Each map of the schema, and a study with a {@code ?} for that map. */
    private static final String LEVELS = """
            /                          | ?
            /properties/stop           | {NETWORK, stop: ?}
            network                    | {network: ?}
            link                       | {network: [?]}
            node                       | {network: {links: LINKS, nodes: [?]}}
            linkData                   | {network: {links: LINKS, link_data: [?]}}
            columns                    | {network: {links: LINKS, columns: ?}}
            units                      | {network: {links: LINKS, units: ?}}
            flow                       | {network: LINKS, flow: ?}
            generator                  | {flow: {generators: [?]}}
            service                    | {network: LINKS, service: ?}
            shock                      | {NETWORK, shocks: [?]}
            defaults                   | {NETWORK, defaults: ?}
            defaults/properties/links  | {NETWORK, defaults: {links: ?}}
            defaults/properties/nodes  | {NETWORK, defaults: {nodes: ?}}
            defaults/properties/shocks | {NETWORK, defaults: {shocks: ?}}
            linkKind                   | {NETWORK, defaults: {links: {by: {id: {L: ?}}}}}
            nodeKind                   | {NETWORK, defaults: {nodes: {by: {id: {a: ?}}}}}
            generatorData              | {flow: {generators: [{capacity: 1}]}, defaults: {generators: ?}}
            generatorData              | {flow: {generators: [{id: G}]}, overrides: {generators: {G: ?}}}
            overrides                  | {NETWORK, overrides: ?}
            overrides/properties/links/additionalProperties | {NETWORK, overrides: {links: {L: ?}}}
            overrides/properties/nodes/additionalProperties | {NETWORK, overrides: {nodes: {a: ?}}}
            maintenance                | {NETWORK, maintenance: ?}
            timeLaw                    | {NETWORK, maintenance: {repair: ?}}
            pool                       | {NETWORK, maintenance: {spares: [?]}}
            repairable                 | {repairable: ?}
            componentType              | {repairable: {components: [?]}}
            propagationRule | {repairable: {components: [{name: a, count: 1, needed: 1, mtbf: 9, mttr: 1}], propagation: [?]}}
            improve                    | {NETWORK, improve: ?}
            option                     | {NETWORK, improve: {budget: 1, options: [?]}}
            improve/properties/new_links | {NETWORK, improve: {budget: 1, new_links: ?}}
            improve/properties/duplicate | {NETWORK, improve: {budget: 1, duplicate: ?}}
            """;

    @TempDir
    Path folder;

    @Test
    void theSchemaIsValidAndDescribesEveryKey() {
        assertThat(REGISTRY.getSchema(SchemaLocation.of("http://json-schema.org/draft-07/schema#"))
                        .validate(TREE))
                .isEmpty();
        closedMaps()
                .forEach((pointer, map) -> map.get("properties").properties().forEach(key -> {
                    JsonNode value = key.getValue();
                    JsonNode described = value.has("$ref")
                            ? TREE.at(value.get("$ref").asString().substring(1))
                            : value;
                    assertThat(described.has("description"))
                            .as(pointer + " " + key.getKey())
                            .isTrue();
                }));
    }

    @ParameterizedTest
    @MethodSource
    void studiesAreValid(Path file) throws IOException {
        assertThat(
                        file.toString().endsWith(".json")
                                ? SCHEMA.validate(json(file).required("study"))
                                : SCHEMA.validate(Files.readString(file), InputFormat.YAML))
                .isEmpty();
    }

    static Stream<Path> studiesAreValid() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("../examples"));
                Stream<Path> stored = Files.walk(Path.of("src/test/stored"));
                Stream<Path> cases = Files.list(Path.of("../benchmarks/cases"))) {
            return Stream.concat(examples, Stream.concat(stored, cases))
                    .filter(file -> file.toString().matches(".*\\.yaml|.*stored.*\\.json"))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"composed", "ducts", "fibre", "flow", "repairable", "rts-1979", "water"})
    void theStudyOfASavedResultIsValid(String example) {
        Path saved = folder.resolve("result.json");
        Netrel.study(Path.of("../examples/" + example + ".yaml"))
                .set("title", "A title")
                .seed(1)
                .samples(100)
                .run()
                .save(saved);

        assertThat(SCHEMA.validate(json(saved).required("study"))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("levels")
    void theReaderAndTheSchemaHaveTheSameKeys(String pointer, String template) throws IOException {
        String study = expanded(template).replace("?", "{" + UNKNOWN + ": 1}");
        Path file = write(study);
        String message = String.valueOf(catchThrowableOfType(InputException.class, () -> run(file, study))
                .getMessage());

        assertThat(message).contains("unknown key '" + UNKNOWN + "'");
        assertThat(TREE.at(pointer + "/properties").propertyNames())
                .containsExactlyInAnyOrder(
                        message.replaceFirst(".*its keys are ", "").split(", ", -1));
        assertThat(SCHEMA.validate(study, InputFormat.YAML))
                .anyMatch(error -> error.getMessage().contains(UNKNOWN));
    }

    /** The reader's error for a law of capacity lists no keys, so that one is among the good and bad studies. */
    @Test
    void everyMapThatRefusesUnknownKeysIsCompared() {
        assertThat(closedMaps().keySet())
                .hasSameElementsAs(Stream.concat(levels().map(level -> level[0]), Stream.of("/definitions/capacityLaw"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{NETWORK, title: 2030, measures: outages, maintenance: }",
                "{network: [{source: 1, target: 2, oneway: yes, mtbf: 2, mtbf_unit: years, mttr: 8}], terminals: [1, 2]}",
                "{network: {links: [{A: a, to: b, failure: 1%}], columns: {from: A}}, terminals: all}",
                "{FLOW, overrides: {links: {L: {capacity: {law: uniform, low: 0, high: 9}}}}}",
                "{FLOW, overrides: {links: {L: {capacity: {law: lognormal, mean: 2, sigma: 1}}}}}",
                "{FLOW, overrides: {links: {L: {capacity: {0: 0.1, 1: rest}}}}}"
            })
    void goodStudiesPassBoth(String template) throws IOException {
        String study = expanded(template);

        run(write(study), study);
        assertThat(SCHEMA.validate(study, InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{network: LINKS, terminals: [a]}",
                "{network: LINKS, terminals: every}",
                "{network: {links: LINKS, reverse_links: both}, terminals: all}",
                "{network: [{A: a, to: b, failure: 0.1}], terminals: all}",
                "{network: LINKS, flow: lots}",
                "{network: LINKS, service: {pairs: [[a, b, a]]}}",
                "{NETWORK, format: 2}",
                "{NETWORK, title: [a, b]}",
                "{NETWORK, measures: [outage]}",
                "{NETWORK, mission_time: []}",
                "{NETWORK, stop: {}}",
                "{NETWORK, shocks: [{failure: 0.1, links: [L]}]}",
                "{NETWORK, maintenance: {repair: weibull}}",
                "{NETWORK, improve: {budget: 1, minimise: cost}}",
                "{NETWORK, improve: {budget: 1, options: [{name: free}]}}",
                "{FLOW, overrides: {links: {L: {capacity: {law: uniform, low: 0, top: 9}}}}}",
                "{repairable: {components: []}}"
            })
    void badStudiesFailBoth(String template) throws IOException {
        String study = expanded(template);
        Path file = write(study);

        assertThatThrownBy(() -> run(file, study)).isInstanceOf(InputException.class);
        assertThat(SCHEMA.validate(study, InputFormat.YAML)).isNotEmpty();
    }

    static Stream<String[]> levels() {
        return LEVELS.lines().map(line -> line.split(" +\\| ", 2)).map(level -> new String[] {
            level[0].startsWith("/") ? level[0].replaceFirst("/$", "") : "/definitions/" + level[0], level[1]
        });
    }

    private static String expanded(String template) {
        return template.replace("NETWORK", "network: LINKS, terminals: [a, b]")
                .replace("FLOW", "network: LINKS, flow: {supply: {a: 1}, demand: {b: 1}}")
                .replace("LINKS", LINKS);
    }

    private static void run(Path file, String study) {
        Netrel netrel = Netrel.study(file).seed(1);
        if (study.contains("improve")) {
            netrel.improve();
        } else {
            (study.contains("stop") ? netrel : netrel.samples(100)).run();
        }
    }

    private static Map<String, JsonNode> closedMaps() {
        Map<String, JsonNode> found = new LinkedHashMap<>();
        collect("", TREE, found);
        return found;
    }

    private static void collect(String pointer, JsonNode node, Map<String, JsonNode> found) {
        if (node.path("additionalProperties").isBoolean()) {
            found.put(pointer, node);
        }
        node.properties().forEach(entry -> collect(pointer + "/" + entry.getKey(), entry.getValue(), found));
    }

    private Path write(String study) throws IOException {
        return Files.write(folder.resolve("study.yaml"), List.of(study));
    }

    private static JsonNode json(Path file) {
        try {
            return JsonMapper.shared().readTree(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
