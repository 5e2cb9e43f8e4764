package org.netrel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.InputException;

class SuppliesAndServiceTest {
    private static final String HOURLY =
            "flow: {generators: [{capacity: 100, failure: 0.1}], demand: 50, profile: hours.csv";

    @TempDir
    Path folder;

    @Test
    void everyFileOfLinksGivesItsSourcesAndItsServedNodes() {
        write("a.inp", "[RESERVOIRS]~R 10~[JUNCTIONS]~A 1 1~[PIPES]~P1 R A 100 10 100~[END]");
        write("b.inp", "[RESERVOIRS]~S 10~[JUNCTIONS]~A 1 1~B 1 1~[PIPES]~P2 S A 9 9 9~P3 A B 9 9 9~[END]");
        String network = "network: {links: [a.inp, b.inp]}~defaults: {links: {failure: 0.1}}~";

        assertThat(study(network + "service: {from: file, to: file}").problem())
                .usingRecursiveComparison()
                .isEqualTo(
                        study(network + "service: {from: [R, S], to: [A, B]}").problem());
    }

    @Test
    void theGeneratorsOfASecondCaseAreNotPassedOver() {
        String grid = "function mpc = c~mpc.bus = [1 3 0 0 0 0 1 1 0 1 1 1 1; 2 1 5 0 0 0 1 1 0 1 1 1 1];~"
                + "mpc.gen = [1 0 0 0 0 1 100 1 10 0];~mpc.branch = [1 2 0 1 0 9 0 0 0 0 1];";
        write("a.m", grid);
        write("b.m", grid);

        assertRefused(
                "network: {links: [a.m, b.m]}~flow: file~defaults: {generators: {failure: 0.1}}",
                "s.yaml:2: several of the network's files list generators");
    }

    @Test
    void aGeneratorThatDrawsPowerIsADemandEvenBesideOneThatGivesIt() {
        write(
                "a.m",
                "function mpc = c~mpc.bus = [1 3 0 0 0 0 1 1 0 1 1 1 1; 2 1 90 0 0 0 1 1 0 1 1 1 1];~"
                        + "mpc.gen = [1 0 0 0 0 1 100 1 100 0; 1 0 0 0 0 1 100 1 -20 -20];~"
                        + "mpc.branch = [1 2 0 1 0 900 0 0 0 0 1];");
        String start = "network: a.m~defaults: {generators: {failure: 0.1}}~flow: ";

        assertThat(study(start + "file").problem())
                .usingRecursiveComparison()
                .isEqualTo(study(start + "{generators: file, supply: file, demand: {1: 20, 2: 90}}")
                        .problem());
    }

    @Test
    void aPairMayNotNameANodeThatWentWithItsLinks() {
        write("net.csv", "from,to,failure,in_service~a,b,0.1,yes~b,c,0.1,no");
        write("pairs.csv", "from,to~a,b~a,c");

        assertRefused(
                "network: {links: net.csv, columns: {in_service: in_service}}~service: {pairs: pairs.csv}",
                "pairs.csv:3: the node 'c' is left out with all its links");
    }

    @Test
    void anOverrideOfAGeneratorIsAppliedOrRefused() {
        String override = "~overrides: {generators: {G: {failure: 1e-6}}}";

        assertRefused(
                "flow: {generators: [{id: G, capacity: {0: 0.1, 100: rest}}], demand: 50}" + override,
                "s.yaml:2: this generator has both failure data and capacity levels");
        assertRefused("flow: {generators: [], demand: 50}" + override, "s.yaml:2: there is no generator 'G'");
        assertThat(study("flow: {generators: [{id: G, capacity: 9}, {capacity: 9}], demand: 10}" + override)
                        .notes())
                .contains("generators that have no failure data, and so never fail: 1");
    }

    @Test
    void theFailureOfAKindDoesNotGiveWayToDefaultLevels() {
        write("net.csv", "from,to,type~a,b,pump");
        String start = "network: net.csv~flow: {supply: {a: 1}, demand: {b: 1}}~"
                + "defaults: {links: {capacity: {0: 1e-4, 1: rest}, by: {type: {pump: {failure: 0.2";

        assertRefused(start + "}}}}}", "s.yaml:3: these failure data would give way");
        assertThat(Studies.links(study(start + ", capacity: 1}}}}}"))).containsExactly("a-b 0.2");
    }

    @ParameterizedTest
    @CsvSource({
        "00:00, 00:15",
        "0, 0.25",
        "0h, 0.5h",
        "1/31/2020 1:00 PM, 1/31/2020 1:30 PM",
        "31.01.2020 00:00:00, 31.01.2020 00:05:00",
        "a date (day 43831), a date (day 43831.010416666664)"
    })
    void stepsOfLessThanAnHourAreRefused(String first, String second) {
        write("hours.csv", "time,load~" + first + ",1~" + second + ",1");

        assertRefused(HOURLY + "}", "hours.csv:3: '" + second + "' is not one hour after");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,load~23:30,1~00:30,1~01:30,1.2                    |
            time,load~a date (day 43831),1~a date (day 43831.041666666664),1 |
            date,hour,load~2020-01-01,24,1~2020-01-02,1,1~2020-01-02,2,1 |
            date,load~2020-01-01 00:00,1~2020-01-01 01:00,1~2020-01-01 02:00,1 |
            hour,load~1,67%~2,100%                                 |
            hour,load~23.0,1~24.0,1~1.0,1                          |
            time,load~2020-01-01,1~2020-01-02,1~2020-01-03,1       | profile-days
            day,load~1,1~2,1~3,1                                   | profile-days
            hour,load~1,67~2,100                                   | profile-load
            """)
    void daysAndLoadsThatAreNoFactorsAreDoubted(String table, String doubt) {
        write("hours.csv", table);

        if (doubt != null) {
            assertThat(study(HOURLY + "}").doubts())
                    .singleElement()
                    .asString()
                    .endsWith("flow: {profile: FILE, ignore: [" + doubt + "]}");
        }
        assertThat(study(HOURLY + (doubt == null ? "}" : ", ignore: [" + doubt + "]}"))
                        .doubts())
                .isEmpty();
    }

    @Test
    void aDotInAnAmountMayMarkThousands() {
        String study = "network: net.csv~flow: {supply: {a: 900}, demand: {b: 900}}~defaults: {links: {failure: 0.1}}";

        write("net.csv", "from;to;capacity;failure~a;b;1.200;0,01");
        assertRefused(study, "net.csv:2: the dot in capacity '1.200' could mark thousands");
        write("net.csv", "from;to;capacity~a;b;1.200~a;b;800");
        assertThat(study(study).doubts()).singleElement().asString().contains("decimal-point");
        write("net.csv", "from;to;capacity~a;b;1.200~a;b;0.8");
        assertThat(study(study).doubts()).isEmpty();
    }

    @Test
    void theMissionTimeIsIdleOnlyIfNeitherLinksNorGeneratorsHaveRates() {
        BinaryOperator<String> study = (link, generator) -> "mission_time: 100~network: [{from: a, to: b, capacity: 9, "
                + link + "}]~flow: {generators: [{node: a, capacity: 9, " + generator + "}], demand: {b: 5}}";

        assertThat(study(study.apply("failure: 0.1", "mtbf: 1000")).notes())
                .noneMatch(note -> note.contains("changes nothing"));
        assertThat(study(study.apply("mtbf: 1000", "failure: 0.1")).notes())
                .noneMatch(note -> note.contains("changes nothing"));
        assertThat(study(study.apply("failure: 0.1", "failure: 0.1")).notes())
                .filteredOn(note -> note.contains("changes nothing"))
                .hasSize(1);
    }

    @Test
    void aNetworkWithNoLinkInServiceIsRefused() {
        assertRefused(
                "network: [{from: a, to: b, failure: 0.1, in_service: no}]~terminals: all",
                "s.yaml:2: every link is left out");
    }

    private void assertRefused(String study, String message) {
        assertThatThrownBy(() -> study(study))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Study study(String text) {
        return Studies.read(write("s.yaml", text));
    }

    private Path write(String name, String text) {
        return new TableStudy(folder).write(name, text);
    }
}
