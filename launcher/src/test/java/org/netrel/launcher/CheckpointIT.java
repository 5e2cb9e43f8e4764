package org.netrel.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.netrel.launcher.Installation.Run;

class CheckpointIT {
    private static final Pattern SAMPLES = Pattern.compile("\"samples\": (\\d+)");
    private static final Pattern SEED = Pattern.compile("\"seed\": (\\d+)");

    @Test
    @Timeout(180)
    void aKilledRunResumesToTheDigitsOfAnUnbrokenOne(@TempDir Path folder) throws Exception {
        Installation netrel = new Installation(folder);
        Path file = folder.resolve("run.checkpoint");
        // While the brake is on, the run cannot end before it is killed, however fast the machine.
        Path brake = Files.createFile(folder.resolve("brake"));
        new PluginJar(folder, "braked", """
                        boolean on = Files.exists(Path.of("brake"));
                        return Plan.sampled(() -> random -> {
                            if (on) java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
                            return 3.2e-17 * random.nextDouble();
                        });
                        """).packPlain(folder.resolve("home/plugins/braked.jar"));
        String[] command = {"run", Installation.RAIL, "--estimator=braked", "--samples=1e7", "--json", ""};

        command[5] = "--checkpoint=" + file;
        Process first = netrel.start(command);
        try {
            while (!Files.exists(file) || Long.parseLong(find(SAMPLES, file)) < 100) {
                assertThat(first.isAlive()).isTrue();
                Thread.sleep(50);
            }
        } finally {
            first.destroyForcibly().waitFor();
        }
        String seed = find(SEED, file);
        Files.delete(brake);
        Run resumed = netrel.netrel(command);
        command[5] = "--seed=" + seed;

        assertThat(resumed.out()).contains("samples come from the checkpoint");
        assertThat(resumed.digits()).isEqualTo(netrel.netrel(command).digits());
    }

    private static String find(Pattern pattern, Path file) throws IOException {
        Matcher matcher = pattern.matcher(Files.readString(file));
        assertThat(matcher.find()).isTrue();
        return matcher.group(1);
    }
}
