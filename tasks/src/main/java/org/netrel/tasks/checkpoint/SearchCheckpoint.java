package org.netrel.tasks.checkpoint;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.documents.files.OutputFile;
import org.netrel.documents.files.Sha256;
import org.netrel.documents.tree.JsonReader;
import org.netrel.documents.tree.JsonWriter;
import org.netrel.engine.improve.Score;
import org.netrel.engine.interval.Interval;
import org.netrel.engine.run.Stop;
import org.netrel.tasks.analysis.PortableStudy;
import org.netrel.tasks.improve.Improver;
import org.netrel.tasks.improve.ScoreStore;

/** Keeps the plans that {@code improve} has scored in a file, so that a later search need not solve them again. */
public final class SearchCheckpoint implements ScoreStore, AutoCloseable {
    private static final String KIND = "improve";
    private static final long PAUSE_NANOS = 5_000_000_000L;

    /** Beyond so many, plans are quick to solve, and writing them would cost more than it saves. */
    private static final int MOST_RUNS = 50_000;

    private final OutputFile file;
    private final RunLock lock;
    private final String question;
    private final Consumer<String> warn;
    private final Map<String, Run> runs = new ConcurrentHashMap<>();
    private long seed;
    private long lastSaved = System.nanoTime();

    private SearchCheckpoint(OutputFile file, RunLock lock, Improver improver, Consumer<String> warn) {
        this.file = file;
        this.lock = lock;
        this.warn = warn;
        Stop stop = improver.analysis().job().stop();
        question = Sha256.of((PortableStudy.of(improver.analysis()).text()
                        + improver.question()
                        + stop.samples()
                        + stop.precision()
                                .orElse(
                                        stop.samples().isEmpty()
                                                ? Stop.DEFAULT.precision().orElseThrow()
                                                : 0))
                .getBytes(StandardCharsets.UTF_8));
        seed = improver.analysis().job().seed();
    }

    /** Opens and locks the file, which may be new. The budget, the target, the costs and the time may differ from those that it was made with. */
    public static SearchCheckpoint open(Path path, Improver improver, Consumer<String> warn) {
        OutputFile file = Checkpoint.plainFile(path, improver.files());
        SearchCheckpoint checkpoint =
                new SearchCheckpoint(file, RunLock.take(path, file.target(), warn), improver, warn);
        try {
            if (Files.exists(path)) {
                checkpoint.read(path, improver.analysis().procedure().seed());
            }
            return checkpoint;
        } catch (RuntimeException e) {
            checkpoint.lock.close();
            throw e;
        }
    }

    /** The seed of the search. */
    public long seed() {
        return seed;
    }

    @Override
    public Optional<Run> find(String label) {
        return Optional.ofNullable(runs.get(label));
    }

    @Override
    public void keep(String label, Run run) {
        if (runs.size() < MOST_RUNS) {
            runs.put(label, run);
        }
    }

    @Override
    public void saveSometimes() {
        if (System.nanoTime() - lastSaved > PAUSE_NANOS) {
            save();
        }
    }

    @Override
    public void close() {
        save();
        lock.close();
    }

    private void save() {
        Map<String, Object> scores = new TreeMap<>();
        runs.forEach((label, run) -> scores.put(
                label,
                Stream.of(
                                run.score().value(),
                                run.score().error(),
                                run.score().bounds().lower(),
                                run.score().bounds().upper(),
                                run.score().failureProbability(),
                                run.score().isFlagged(),
                                run.samples())
                        .map(String::valueOf)
                        .collect(Collectors.joining(" "))));
        try {
            file.write(JsonWriter.indented(new TreeMap<>(Map.of(
                    "checkpoint",
                    KIND,
                    "format",
                    1,
                    "question",
                    question,
                    "seed",
                    Long.toString(seed),
                    "scores",
                    scores))));
        } catch (UncheckedIOException e) {
            warn.accept("warning: " + e.getMessage() + "; the search goes on, but its progress is not being kept");
        }
        lastSaved = System.nanoTime();
    }

    private void read(Path path, OptionalLong asked) {
        InputException other = new InputException(
                path.toString(),
                "this is not a checkpoint of improve for this study, these options and this precision; "
                        + CheckpointFormat.REMEDY);
        try {
            if (!(JsonReader.read(path.toString(), Checkpoint.text(path)).plain() instanceof Map<?, ?> stored)
                    || !KIND.equals(stored.get("checkpoint"))
                    || !"1".equals(stored.get("format"))
                    || !question.equals(stored.get("question"))
                    || !(stored.get("scores") instanceof Map<?, ?> scores)) {
                throw other;
            }
            seed = Long.parseLong(String.valueOf(stored.get("seed")));
            scores.forEach((label, text) -> {
                String[] words = text.toString().split(" ", -1);
                double[] numbers = Arrays.stream(words, 0, 5)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                runs.put(
                        label.toString(),
                        new Run(
                                new Score(
                                        numbers[0],
                                        numbers[1],
                                        new Interval(numbers[2], numbers[3]),
                                        numbers[4],
                                        Boolean.parseBoolean(words[5])),
                                Long.parseLong(words[6])));
            });
        } catch (InputException | NumberFormatException | IndexOutOfBoundsException e) {
            throw other;
        }
        if (asked.orElse(seed) != seed) {
            throw new InputException(
                    path.toString(),
                    "this checkpoint has the seed " + seed + "; give that seed or none, or name another file");
        }
    }
}
