package org.netrel.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Plugin;
import org.netrel.api.Source;
import org.netrel.documents.tree.JsonReader;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;
import org.netrel.documents.tree.YamlReader;
import org.netrel.model.RepairableProblem;
import org.netrel.study.network.Formats;
import org.netrel.study.network.InputFiles;
import org.netrel.study.network.NetworkInput;
import org.netrel.study.network.TableLoader;
import org.netrel.study.network.Topology;
import org.netrel.tables.columns.Inferences;

/** Reads a study, a network file or a saved result, strictly. */
public final class StudyReader {
    private static final List<String> NETWORK_KEYS = List.of(
            "network",
            "terminals",
            "source",
            "flow",
            "service",
            "shocks",
            "terminals_fail",
            "defaults",
            "overrides",
            "mission_time",
            MaintenanceReader.KEY);
    private static final List<String> KEYS = Stream.concat(
                    NETWORK_KEYS.stream(),
                    Stream.of(
                            "title",
                            "measures",
                            RepairableReader.KEY,
                            "estimator",
                            "stop",
                            "confidence",
                            "seed",
                            "improve",
                            "format"))
            .toList();
    /** The long lists of a saved result, which repeating it does not need. */
    private static final Set<String> FINDINGS = Set.of("importance", "cuts", "measures");

    private static final Pattern SUBJECT_KEY = Pattern.compile("(?m)^(?:network|repairable|flow) *:");

    private static final Pattern FIRST_RELEASE = Pattern.compile("origin=netrel-[\\w-]+-0\\.1\\.0\\.jar");

    private final Formats formats;

    /** A reader that knows the formats among these plugins. */
    public StudyReader(List<Plugin> installed) {

        formats = new Formats(installed);
    }

    /**
     * Opens a file and checks its keys, with flags that win over it. No network is read yet.
     *
     * @throws InputException with the place of whatever the user must fix
     */
    public Opened open(Path file, List<Setting> settings) {
        return new Opened(file, settings);
    }

    /** A study whose keys are known, with the flags laid over it. */
    public final class Opened {
        private final Value.Fields study;
        private final TableLoader loader;
        private final boolean isResultOfFirstRelease;

        private Opened(Path file, List<Setting> settings) {
            InputFiles files = new InputFiles(file);
            Value.Fields document = parse(file, files);
            boolean isResult =
                    document.get("study").isPresent() && document.get("inputs").isPresent();
            isResultOfFirstRelease = isResult
                    && document.get("plugins")
                            .filter(plugins -> FIRST_RELEASE
                                    .matcher(plugins.plain().toString())
                                    .find())
                            .isPresent();
            study = Settings.apply(isResult ? studyOfResult(document, files) : document, settings);
            study.fields("the study", KEYS).get("format").ifPresent(StudyReader::checkFormat);
            study.get("title").ifPresent(title -> title.text("title"));
            loader = new TableLoader(files, formats);
        }

        /** All its keys, among them those that say how to answer. */
        public Value.Fields keys() {
            return study;
        }

        /** Reads what is asked. */
        public Study read() {
            return repairable(study).orElseGet(() -> Inferences.readWithMost(this::subject));
        }

        /** Reads it so that it can be read again with changes. */
        public Variants variants() {
            return repairable(study)
                    .map(system -> new Variants(
                            study,
                            system,
                            loader,
                            Optional.empty(),
                            changed -> repairable(changed).orElseThrow(),
                            changed -> repairable(changed).orElseThrow().problem()))
                    .orElseGet(() -> Inferences.readWithMost(this::variants));
        }

        private Variants variants(Inferences inferences) {
            List<Topology> read = new ArrayList<>();
            Study base = subject(study, inferences, read::add);
            // A change that cannot be read must be an error, and not a reason to leave a column unapplied.
            return new Variants(
                    study,
                    base,
                    loader,
                    Optional.of(read.get(0).inventory()),
                    changed -> subject(changed, inferences.again(), topology -> {}),
                    changed -> NetworkReader.problem(changed, network(changed, inferences.again())));
        }

        /** The same for a file that may lack terminals or failure data. */
        public Contents survey() {
            return repairable(study)
                    .<Contents>map(system -> new Contents.Repairable((RepairableProblem) system.problem()))
                    .orElseGet(this::surveyNetwork);
        }

        private Study subject(Inferences inferences) {
            return subject(study, inferences, topology -> {});
        }

        private Study subject(Value.Fields keys, Inferences inferences, Consumer<Topology> keep) {
            NetworkInput input = network(keys, inferences);
            try {
                return NetworkReader.read(keys, input, keep);
            } catch (InputException fault) {
                // Attaches the doubts raised so far, since one of them may be the cause of this error.
                input.doubts().faults().forEach(fault::addSuppressed);
                throw fault;
            }
        }

        /** Shows the columns that a run would apply; where no run is possible, all that can be applied. */
        private Survey surveyNetwork() {
            Survey whole = Inferences.readWithMost(inferences -> NetworkReader.survey(study, network(inferences)));
            if (whole.objections().isEmpty() || whole.problem().isEmpty()) {
                return whole;
            }
            try {
                return Inferences.readWithMost(inferences -> {
                    Objects.requireNonNull(subject(inferences));
                    return NetworkReader.survey(study, network(inferences));
                });
            } catch (InputException cannotRun) {
                return whole;
            }
        }

        /** Generators with no network stand on one node, which a loop names. */
        private Optional<Value> oneBus() {
            return study.get("flow")
                    .filter(flow -> flow instanceof Value.Fields keys
                            && keys.get("generators").isPresent())
                    .map(flow -> YamlReader.inline(flow.place().origin(), "[{from: bus, to: bus, capacity: 0}]"));
        }

        private NetworkInput network(Inferences inferences) {
            return network(study, inferences);
        }

        private NetworkInput network(Value.Fields keys, Inferences inferences) {
            Value network = keys.get("network")
                    .or(this::oneBus)
                    .orElseThrow(() -> study.place().fault("the study has no 'network'; add network: FILE"));
            return new NetworkInput(
                    network,
                    keys.get("shocks")
                            .filter(shocks -> shocks instanceof Value.Text
                                    && !shocks.plain().equals("")),
                    loader,
                    inferences,
                    isResultOfFirstRelease);
        }
    }

    private static Optional<Study> repairable(Value.Fields study) {
        return study.get(RepairableReader.KEY).map(system -> RepairableReader.read(study, NETWORK_KEYS));
    }

    private Value.Fields parse(Path file, InputFiles files) {
        Place whole = new Place(file.toString(), 0);
        if (Files.isDirectory(file)) {
            return Value.Fields.empty(whole).with("network", new Value.Text(file.toString(), whole));
        }
        Source source = Source.of(file.toString(), files.bytes(file, whole), Set.of());
        String name = source.name().toLowerCase(Locale.ROOT);
        boolean yaml = name.endsWith(".yaml") || name.endsWith(".yml");
        boolean json = !yaml
                && (name.endsWith(".json") || source.start().stripLeading().startsWith("{"));
        if (!yaml && (!(json || SUBJECT_KEY.matcher(source.start()).find()) || formats.recognise(source))) {
            return Value.Fields.empty(whole).with("network", new Value.Text(file.toString(), whole));
        }
        Value document = json
                ? JsonReader.read(source.name(), source.text(), FINDINGS)
                : YamlReader.read(source.name(), source.text());
        if (json
                && document instanceof Value.Fields keys
                && keys.get("study").isEmpty()
                && keys.get("measures").isPresent()) {
            // In a study, unlike a result, the measures are what is asked.
            document = JsonReader.read(source.name(), source.text());
        }
        if (!(document instanceof Value.Fields map)) {
            throw document.place().fault("this is not a study; write one with the keys network: and terminals:");
        }
        return map;
    }

    private static Value.Fields studyOfResult(Value.Fields result, InputFiles files) {
        result.get("format").ifPresent(StudyReader::checkFormat);
        for (Value item : required(result, "inputs").items("inputs")) {
            Value.Fields input = item.fields("an input", List.of("path", "sha256"));
            Path file = files.locate(required(input, "path"), "path");
            if (!files.sha256(file, input.place())
                    .equalsIgnoreCase(required(input, "sha256").text("sha256"))) {
                throw input.place()
                        .fault("'" + file + "' has changed since this result was saved (its sha256 differs); "
                                + "restore it, or run the study afresh");
            }
        }
        return required(result, "study").fields("the study", KEYS);
    }

    private static Value required(Value.Fields map, String key) {
        return map.get(key)
                .orElseThrow(() -> map.place().fault("'" + key + "' is missing; use the result as it was saved"));
    }

    private static void checkFormat(Value format) {
        String text = format.text("format");
        if (!text.equals(Integer.toString(Study.FORMAT))) {
            throw format.place()
                    .fault("this version reads format " + Study.FORMAT + ", not " + text
                            + "; use a newer netrel, or put a network file's format under 'network'");
        }
    }
}
