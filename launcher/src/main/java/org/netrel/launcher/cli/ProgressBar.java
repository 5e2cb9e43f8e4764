package org.netrel.launcher.cli;

import java.math.RoundingMode;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.run.Monitor;
import org.netrel.report.description.Words;

/** One line on a terminal's standard error, redrawn in place and wiped at the end. Anywhere else it writes nothing. */
final class ProgressBar implements Monitor, AutoCloseable {
    private static final int CELLS = 20;

    private final Console console;
    private final Interruption interruption;
    private int drawn;

    ProgressBar(Console console, Interruption interruption) {
        this.console = console;
        this.interruption = interruption;
    }

    @Override
    public boolean isInterrupted() {
        return interruption.isRequested();
    }

    @Override
    public void progress(Estimate soFar, double done) {
        if (!console.isTerminal()) {
            return;
        }
        int full = (int) (CELLS * Math.max(0, Math.min(1, done)));
        String line = "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "]"
                + (soFar.samples() > 0 ? " " + Words.count(soFar.samples(), "sample") : "");
        if (soFar.value() > 0) {
            line += ": " + Words.number(soFar.value(), 3, RoundingMode.HALF_UP);
            line += soFar.precision() < 1 ? " +/- " + Words.percent(soFar.precision()) : "";
        }
        draw(line + " ".repeat(Math.max(0, drawn - line.length())));
    }

    @Override
    public void close() {
        if (drawn > 0) {
            // Wipes two extra columns, for the ^C that the terminal echoes.
            draw(" ".repeat(drawn + 2));
            draw("");
        }
    }

    private void draw(String line) {
        console.err().print("\r" + line);
        console.err().flush();
        drawn = line.length();
    }
}
