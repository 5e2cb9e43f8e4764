package org.netrel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.netrel.api.InputException;
import org.netrel.benchmarks.NetworkFile.Link;
import org.netrel.model.Network;

/** From bytes to a problem, in every format. The file's name never gives the format away. */
class NetworkFileTest {
    @ParameterizedTest
    @EnumSource
    void randomNetworksComeBack(NetworkFile format, @TempDir Path folder) throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            int nodes = 2 + random.nextInt(30);
            List<Link> links = NetworkFile.random(nodes, nodes - 1 + random.nextInt(40), random);
            assertThat(read(folder, format.write(nodes, links))).isEqualTo(expected(format, links));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "XLSX")
    void theWayOfSavingChangesNothing(NetworkFile format, @TempDir Path folder) throws IOException {
        List<Link> links = NetworkFile.random(5, 8, new Random(2));
        String clean = new String(format.write(5, links), UTF_8);
        List<String> variants = List.of(
                clean.strip(),
                clean + "\032",
                clean.replace("\n", "\r\n"),
                clean.replace("\n", "\r"),
                "\n " + clean.replace("\n", " \n\n  "));
        for (String text : variants) {
            for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
                assertThat(read(folder, text.getBytes(Charset.forName(encoding))))
                        .as("%s in %s", text, encoding)
                        .isEqualTo(expected(format, links));
            }
            assertThat(read(folder, ("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(expected(format, links));
        }
    }

    @ParameterizedTest
    @EnumSource
    void damageGivesANetworkOrAFaultWithAPlace(NetworkFile format, @TempDir Path folder) throws IOException {
        Random random = new Random(3);
        byte[] clean = format.write(5, NetworkFile.random(5, 8, random));
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            byte[] bytes = Arrays.copyOf(clean, trial % 4 == 0 ? random.nextInt(clean.length) : clean.length);
            for (int change = 0; change < trial % 4; change++) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt(256) : clean[random.nextInt(clean.length)];
            }
            try {
                read(folder, bytes);
            } catch (InputException e) {
                assertThat(e.place()).as(e.getMessage()).isPresent();
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 399);
    }

    private static List<String> expected(NetworkFile format, List<Link> links) {
        return links.stream()
                .map(link -> link.from() + (format.isOneWay() ? ">" : "-") + link.to() + " "
                        + (format.holdsFailures() ? Double.parseDouble(link.failure()) : 0.5))
                .toList();
    }

    private static List<String> read(Path folder, byte[] bytes) throws IOException {
        Network network =
                Loading.read(Files.write(folder.resolve("network"), bytes)).network();
        return IntStream.range(0, network.linkCount())
                .mapToObj(link -> network.nodeName(network.from(link)) + (network.isOneWay(link) ? ">" : "-")
                        + network.nodeName(network.to(link)) + " " + network.linkFailure(link))
                .toList();
    }
}
