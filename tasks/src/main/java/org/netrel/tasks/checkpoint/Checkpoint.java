package org.netrel.tasks.checkpoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Plugin;
import org.netrel.documents.files.OutputFile;
import org.netrel.documents.files.Scratch;
import org.netrel.engine.run.Progress;
import org.netrel.engine.run.ProgressStore;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.analysis.PortableStudy;
import org.netrel.tasks.checkpoint.CheckpointFormat.Contents;

/** The file in which one study's run keeps its progress. */
public final class Checkpoint implements ProgressStore, AutoCloseable {
    private static final int LARGEST = 1 << 30;

    private final OutputFile file;
    private final RunLock lock;
    private final Map<?, ?> study;
    private final long seed;
    private final SameProblem sameProblem;
    private final Optional<Progress> earlier;
    private final Consumer<String> warn;
    private boolean failing;

    private Checkpoint(
            OutputFile file,
            RunLock lock,
            Map<?, ?> study,
            long seed,
            Optional<Progress> earlier,
            SameProblem sameProblem,
            Consumer<String> warn) {
        this.sameProblem = sameProblem;
        this.file = file;
        this.lock = lock;
        this.study = study;
        this.seed = seed;
        this.earlier = earlier;
        this.warn = warn;
    }

    /**
     * Opens a checkpoint, which need not exist yet, and keeps other runs from it until it is closed.
     *
     * @param warn is told if the file cannot be written later on, which is no reason to give up the run
     * @throws InputException if it is in use or damaged, belongs to another study or seed, or cannot be written
     */
    public static Checkpoint open(Path path, Analysis analysis, Consumer<String> warn) {
        OutputFile file = plainFile(path, analysis.files());
        RunLock lock = RunLock.take(path, file.target(), warn);
        try {
            return open(path, file, lock, analysis, warn);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static Checkpoint open(Path path, OutputFile file, RunLock lock, Analysis analysis, Consumer<String> warn) {
        PortableStudy study = PortableStudy.of(analysis);
        if (!Files.exists(path)) {
            return new Checkpoint(
                    file, lock, study.keys(), analysis.job().seed(), Optional.empty(), SameProblem.YES, warn);
        }
        Contents stored = CheckpointFormat.read(path.toString(), text(path));
        boolean wasReadOtherwise =
                stored.reading() < CheckpointFormat.READING && analysis.study().differsFromFirstRelease();
        List<String> differences = differences(
                wasReadOtherwise ? withDirectionAs(study.keys(), stored.study()) : stored.study(),
                study,
                analysis.job().installed());
        if (!differences.isEmpty()) {
            throw new InputException(
                    path.toString(),
                    "this checkpoint belongs to another study (it differs in " + String.join(", ", differences) + "); "
                            + CheckpointFormat.REMEDY);
        }
        if (analysis.procedure().seed().orElse(stored.seed()) != stored.seed()) {
            throw new InputException(
                    path.toString(),
                    "this checkpoint has the seed " + stored.seed() + "; give that seed or none, or name another file");
        }
        return new Checkpoint(
                file,
                lock,
                study.keys(),
                stored.seed(),
                Optional.of(stored.progress()),
                wasReadOtherwise
                        ? SameProblem.NO
                        : stored.reading() < CheckpointFormat.READING
                                ? SameProblem.IF_THE_BOUNDS_AGREE
                                : SameProblem.YES,
                warn);
    }

    /** The seed that the run must use. */
    public long seed() {
        return seed;
    }

    @Override
    public Optional<Progress> earlier() {
        return earlier;
    }

    @Override
    public SameProblem isOfSameProblem() {
        return sameProblem;
    }

    @Override
    public void close() {
        lock.close();
    }

    @Override
    public void keep(Progress progress) {
        try {
            file.write(CheckpointFormat.write(new Contents(study, CheckpointFormat.READING, seed, progress)));
            failing = false;
        } catch (UncheckedIOException e) {
            if (!failing) {
                warn.accept("warning: " + e.getMessage() + "; the run goes on, but its progress is not being kept");
            }
            failing = true;
        }
    }

    /** Release 0.1 spelt out {@code directed} even where a column now gives each link's direction. */
    private static Map<?, ?> withDirectionAs(Map<?, ?> study, Map<?, ?> stored) {
        if (study.get("network") instanceof Map<?, ?> now
                && !now.containsKey("directed")
                && stored.get("network") instanceof Map<?, ?> then) {
            Map<Object, Object> network = new LinkedHashMap<>(then);
            network.remove("directed");
            Map<Object, Object> keys = new LinkedHashMap<>(stored);
            keys.put("network", network);
            return keys;
        }
        return stored;
    }

    private static List<String> differences(Map<?, ?> stored, PortableStudy study, List<Plugin> installed) {
        List<String> differences = differences(stored, study.keys());
        if (differences.isEmpty()) {
            return differences;
        }
        // An older release may have spelt out fewer defaults. Read by this one, the same study has them all.
        try (Scratch scratch = new Scratch()) {
            PortableStudy reread = PortableStudy.of(study.withKeys(stored).readIn(scratch.folder(), installed));
            return differences(reread.keys(), study.keys());
        } catch (InputException notTheseFiles) {
            return differences;
        }
    }

    private static List<String> differences(Map<?, ?> one, Map<?, ?> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(one.get(key), other.get(key)))
                .map(key -> "'" + key + "'")
                .toList();
    }

    static OutputFile plainFile(Path path, List<Path> inputs) {
        OutputFile file = OutputFile.check(path, inputs);
        if (!file.isPlain()) {
            throw new InputException(
                    path.toString(), "a checkpoint is read again later, so it must be a plain file; name one");
        }
        return file;
    }

    static String text(Path path) {
        try {
            return Files.size(path) > LARGEST ? "" : new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new InputException(path.toString(), "this checkpoint cannot be read; check its permissions");
        }
    }
}
