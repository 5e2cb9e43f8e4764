package org.netrel.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.model.Network;
import org.netrel.report.description.Phrases;
import org.netrel.report.figure.Axis;
import org.netrel.report.figure.Figure.Point;
import org.netrel.report.figure.Rectangle;
import org.netrel.study.network.Site;

class PicturesTest {

    @ParameterizedTest
    @ValueSource(ints = {40, 2000})
    void aRingIsLaidOutAsACircle(int size) {
        List<Point> places = List.copyOf(
                View.of(ring(size), List.of(), new int[] {0}).places().values());
        Rectangle box = Rectangle.around(places);

        assertThat(places)
                .hasSize(size)
                .allSatisfy(at -> assertThat(Math.hypot(
                                at.x() - box.left() - box.width() / 2, at.y() - box.top() - box.height() / 2))
                        .isCloseTo(box.width() / 2, within(0.05 * box.width())));
    }

    @Test
    void ofALargeNetworkOnlyTheSurroundingsOfTheWeakPointsAreDrawn() {
        assertThat(View.of(ring(50_000), List.of(), new int[] {100, 30_000})).satisfies(view -> {
            assertThat(view.places()).hasSize(300).containsKeys(90, 110, 29_990, 30_010);
            assertThat(view.border()).hasSize(4);
        });
    }

    @Test
    void northIsUpAndANodeWithoutCoordinatesLiesBetweenItsNeighbours() {
        List<Site> sites = IntStream.range(0, 5)
                .mapToObj(node -> new Site(
                        "n" + node,
                        "",
                        Optional.of(new Site.Position(0, node, true)).filter(at -> node != 2)))
                .toList();

        assertThat(View.of(ring(5), sites, new int[] {0}).places())
                .containsEntry(4, new Point(0, -4))
                .containsEntry(2, new Point(0, -2));
    }

    @Test
    void ticksAreRoundNumbersOnEveryScale() {
        assertThat(Axis.fitting("", new double[] {1e-210, 1e-208}).ticks())
                .extracting(Axis.Tick::text)
                .containsExactly("1e-210", "1e-209", "1e-208");
        assertThat(Axis.fitting("", new double[] {10, 50}).ticks())
                .extracting(Axis.Tick::text)
                .containsExactly("10", "20", "30", "40", "50");
        assertThat(Axis.fitting("", new double[] {2e-9, 2e-9}).share(2e-9)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void oddsNeverFlatter() {
        assertThat(Phrases.odds(1e-3)).isEqualTo(", about 1 in 1,000");
        assertThat(Phrases.odds(1.857e-9)).isEqualTo(", about 1 in 530 million");
        assertThat(Phrases.odds(0)).isEmpty();
    }

    private static Network ring(int size) {
        Network.Builder ring = Network.builder();
        IntStream.range(0, size).forEach(node -> ring.addNode("n" + node, 0));
        IntStream.range(0, size).forEach(node -> ring.addLink(node, (node + 1) % size, 0.1));
        return ring.build();
    }
}
