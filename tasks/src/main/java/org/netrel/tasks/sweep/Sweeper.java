package org.netrel.tasks.sweep;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.engine.interval.Warning;
import org.netrel.engine.plan.PluginFailure;
import org.netrel.engine.run.Monitor;
import org.netrel.model.Problem;
import org.netrel.study.Setting;
import org.netrel.tasks.analysis.Analysis;
import org.netrel.tasks.analysis.InstalledPlugins;
import org.netrel.tasks.analysis.Outcome;

/**
 * Checks a study at every value of a variation, and then runs each. A point that fails keeps its error, and the rest go
 * on. Each point is read again when its turn comes, so that only the first one's network and one other are in memory.
 */
public final class Sweeper {
    private final Path file;
    private final Variation variation;
    private final InstalledPlugins installed;
    private final List<Setting> flags;
    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private final Analysis first;
    private final int firstPoint;
    private boolean pluginFailed;

    /**
     * Reads every point. They share one seed, so that one number repeats the whole sweep.
     *
     * @throws InputException if none can be read: the fault is then the study's or the key's
     */
    public Sweeper(Path file, List<Setting> given, Variation variation, InstalledPlugins installed) {
        this.file = file;
        this.variation = variation;
        this.installed = installed;
        flags = new ArrayList<>(given);
        for (Setting flag : flags) {
            if (flag.key().equals(variation.key())) {
                throw new InputException(
                        flag.flag(), "it sets the key that " + Variation.FLAG + " varies; leave it out");
            }
        }
        List<InputException> faults = new ArrayList<>();
        Analysis readable = null;
        int readablePoint = -1;
        for (int point = 0; point < variation.values().size(); point++) {
            try {
                Analysis analysis = read(point);
                files.addAll(analysis.files());
                doubts.addAll(analysis.study().doubts());
                if (readable == null) {
                    readable = analysis;
                    readablePoint = point;
                    flags.add(new Setting("seed", Long.toString(analysis.job().seed()), "--seed"));
                }
            } catch (InputException e) {
                faults.add(e);
                Stream.of(new File(variation.values().get(point).replaceAll("^\"|\"$", "")))
                        .filter(File::isFile)
                        .forEach(named -> files.add(named.toPath()));
            }
        }
        if (readable == null) {
            throw faults.get(0);
        }
        first = readable;
        firstPoint = readablePoint;
    }

    /** The files that no output may replace: those that were read, and any that an unreadable point names. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** The doubts about the input, at any point. */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** The problem of the first point that could be read. */
    public Problem problem() {
        return first.job().problem();
    }

    /** Runs the points in order, each to the study's stop. Only the first outcome keeps its network, for the report. */
    public Sweep run(OptionalDouble allowed, int threads, Monitor monitor) {
        List<Sweep.Point> points = new ArrayList<>();
        boolean anyRan = false;
        for (int at = 0; at < variation.values().size(); at++) {
            Sweep.Point point = run(at, allowed, threads, monitor);
            points.add(
                    anyRan
                            ? new Sweep.Point(
                                    point.value(), point.outcome().map(Outcome::withoutNetwork), point.error())
                            : point);
            anyRan |= point.outcome().isPresent();
        }
        return new Sweep(variation.key(), List.copyOf(points));
    }

    /** Whether a point was lost to a fault that is not the user's. */
    public boolean pluginFailed() {
        return pluginFailed;
    }

    private Analysis read(int point) {
        List<Setting> settings = new ArrayList<>(flags);
        settings.add(new Setting(variation.key(), variation.values().get(point), Variation.FLAG));
        return Analysis.read(file, settings, installed);
    }

    private Sweep.Point run(int point, OptionalDouble allowed, int threads, Monitor monitor) {
        String value = variation.values().get(point);
        if (monitor.isInterrupted()) {
            return lost(value, "the sweep was interrupted before it");
        }
        try {
            Outcome outcome = (point == firstPoint ? first : read(point))
                    .requiring(allowed)
                    .run(threads, monitor);
            Optional<String> error = outcome.hasEstimate()
                    ? Optional.empty()
                    : outcome.answer().estimate().warnings().stream()
                            .map(Warning::message)
                            .findFirst()
                            .or(() -> Optional.of("the run ended before it had an estimate"));
            return new Sweep.Point(value, Optional.of(outcome), error);
        } catch (InputException e) {
            return lost(value, String.valueOf(e.getMessage()));
        } catch (PluginFailure | OutOfMemoryError e) {
            pluginFailed = true;
            return lost(value, e instanceof PluginFailure ? String.valueOf(e.getMessage()) : "it ran out of memory");
        }
    }

    private static Sweep.Point lost(String value, String error) {
        return new Sweep.Point(value, Optional.empty(), Optional.of(error));
    }
}
