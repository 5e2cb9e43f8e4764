package org.netrel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.documents.tree.JsonReader;

/** One command in this JVM. */
record Invocation(int status, String out, String err) {
    /** {@code netrel run --json}. */
    static Invocation run(Object... args) {
        return of(Stream.concat(Stream.of("run", "--json"), Stream.of(args)).toArray());
    }

    static Invocation of(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
        String[] line = Stream.of(words).map(Object::toString).toArray(String[]::new);
        int status = Main.execute(console, new Interruption(console), line);
        return new Invocation(status, out.toString(), err.toString());
    }

    /** A run goes on from its checkpoint, and the result that it saves repeats its measures on one thread. */
    static void assertResumesAndRepeats(Path study, String estimator, Path checkpoint, Path saved) {
        run(study, "--estimator", estimator, "--seed=1", "--samples=500", "--checkpoint", checkpoint);

        Invocation resumed = run(
                study,
                "--estimator",
                estimator,
                "--seed=1",
                "--samples=1500",
                "--checkpoint",
                checkpoint,
                "--output",
                saved);

        assertThat(resumed.out()).contains("come from the checkpoint");
        assertThat(run(saved, "--threads=1").result().get("measures"))
                .isEqualTo(resumed.result().get("measures"));
    }

    Map<Object, Object> result() {
        assertThat(out).as(err).isNotEmpty();
        return new HashMap<>((Map<?, ?>) JsonReader.read("result", out).plain());
    }

    /** The result without what tells how it was come by. */
    Map<Object, Object> digits() {
        Map<Object, Object> result = result();
        List.of("seconds", "notes").forEach(result::remove);
        return result;
    }
}
