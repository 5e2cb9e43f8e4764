package org.netrel.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netrel.model.ConnectivityProblem;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.FlowProblem;
import org.netrel.model.Network;
import org.netrel.model.NetworkProblem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.SupplyProblem;

/** What only Java can build, and would otherwise get the answer to another question. */
class RefusalsTest {
    private static final FailureMode ON_MISSION = FailureMode.overMission(1e-3, 100);

    private final ConnectivityProblem pair = pair();
    private final FlowProblem flow = FlowProblem.builder(pair.network())
            .supply(0, BigDecimal.ONE)
            .demand(1, BigDecimal.ONE)
            .build();

    @Test
    void bruteForceTakesNoServiceAndNoSupply() {
        assertThatIllegalArgumentException().isThrownBy(() -> BruteForce.failureProbability(service(pair)));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        BruteForce.failureProbability(SupplyProblem.on(flow).build()));
    }

    @Test
    void aUnitWithinAnotherIsStillAUnit() {
        FailureMode mode = FailureMode.withProbability(0.1);
        NetworkProblem nested = Equipment.on(pair)
                .sameUnit("rack", List.of(0), List.of(0), mode)
                .sameUnit("card", List.of(0), List.of(), mode)
                .build();
        int card = nested.componentCount() - 1;

        assertThat(nested.equipment().isUnit(card)).isTrue();
        assertThat(nested.equipment().isInUnit(card)).isFalse();
    }

    @Test
    void aServiceAndASupplyHaveNoLifetime() {
        NetworkProblem aging = onMission(pair).lifetime().build();
        FlowProblem agingFlow =
                (FlowProblem) onMission(flow).missionTimes(10, 20).build();

        assertThatIllegalArgumentException().isThrownBy(() -> service(aging));
        assertThatIllegalArgumentException().isThrownBy(() -> SupplyProblem.on(agingFlow));
    }

    @Test
    void aMissionIsNotTakenForTheRepairOfACommonCause() {
        Equipment.Builder mixed =
                Equipment.on(pair).link(0, FailureMode.repaired(1e-4, 8)).link(1, ON_MISSION);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> mixed.commonCause("batch", 0.1, List.of(0, 1), List.of()));
    }

    private static Equipment.Builder onMission(NetworkProblem problem) {
        return Equipment.on(problem).link(0, ON_MISSION).link(1, ON_MISSION);
    }

    private static ServiceProblem service(NetworkProblem setting) {
        return ServiceProblem.fromAny(setting, new int[] {0}, new int[] {1});
    }

    private static ConnectivityProblem pair() {
        Network.Builder builder = Network.builder();
        builder.addNode("a", 0);
        builder.addNode("b", 0);
        builder.addLink(0, 1, 0.1);
        builder.addLink(0, 1, 0.1);
        return ConnectivityProblem.of(builder.build(), 0, 1);
    }
}
