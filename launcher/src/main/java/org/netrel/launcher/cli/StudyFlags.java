package org.netrel.launcher.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.launcher.output.Json;
import org.netrel.launcher.study.Setting;
import picocli.CommandLine.Option;

/** The flags that override a study's keys. They stay text, so that a flag and its key are read by the same rules. */
final class StudyFlags {
    @Option(names = "--terminals", paramLabel = "A,B", description = "The nodes that must stay connected, or 'all'.")
    private @Nullable String terminals;

    @Option(names = "--terminal", paramLabel = "NAME", description = "One terminal, commas and all. May repeat.")
    private List<String> terminal = new ArrayList<>();

    @Option(
            names = "--link-failure",
            paramLabel = "P",
            description = "The failure probability of links that have no data of their own.")
    private @Nullable String linkFailure;

    @Option(names = "--node-failure", paramLabel = "P", description = "The same for nodes.")
    private @Nullable String nodeFailure;

    @Option(names = "--samples", paramLabel = "N", description = "Stop after this many samples, such as 1e6.")
    private @Nullable String samples;

    @Option(names = "--time", paramLabel = "T", description = "Stop after this long, such as 30s.")
    private @Nullable String time;

    @Option(names = "--confidence", paramLabel = "C", description = "The interval's confidence level (0.95).")
    private @Nullable String confidence;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Fixes the random numbers. Without it, a seed is drawn and reported.")
    private @Nullable String seed;

    /** The overrides that were given. */
    List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        if (terminals != null && !terminal.isEmpty()) {
            // The order matters with one-way links, and two flags would leave it unclear.
            throw new InputException("--terminal", "it cannot be mixed with --terminals; use one of the two");
        }
        if (terminals != null) {
            add(settings, "terminals", terminals.equals("all") ? "all" : Json.inline(names(terminals)), "--terminals");
        } else if (!terminal.isEmpty()) {
            add(settings, "terminals", Json.inline(terminal), "--terminal");
        }
        add(settings, "defaults.links.failure", linkFailure, "--link-failure");
        add(settings, "defaults.nodes.failure", nodeFailure, "--node-failure");
        add(settings, "stop.samples", samples, "--samples");
        add(settings, "stop.time", time, "--time");
        add(settings, "confidence", confidence, "--confidence");
        add(settings, "seed", seed, "--seed");
        return settings;
    }

    private static List<String> names(String list) {
        List<String> names = new ArrayList<>();
        for (String name : list.split(",", -1)) {
            if (name.isBlank()) {
                throw new InputException("--terminals", "a name is empty; write A,B or all");
            }
            names.add(name.strip());
        }
        return names;
    }

    static void add(List<Setting> settings, String key, @Nullable String value, String flag) {
        if (value != null) {
            settings.add(new Setting(key, value, flag));
        }
    }
}
