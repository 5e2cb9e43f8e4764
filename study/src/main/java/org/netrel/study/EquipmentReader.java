package org.netrel.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Spelling;
import org.netrel.documents.tree.Value;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.NetworkProblem;
import org.netrel.study.network.EquipmentRows;
import org.netrel.study.network.ModeData.Mode;
import org.netrel.study.network.Topology;

/** Reads a study's units, modes, common causes, tests and uncertain data, and the {@code measures} that go with them. */
final class EquipmentReader {
    private static final List<String> MEASURES = List.of("lifetime", "outages", "shortfall", "uncertainty");
    private static final double ROUNDING = 1e-9;

    private final Topology topology;
    private final EquipmentRows rows;
    private final NetworkProblem problem;
    private final Equipment.Builder builder;
    private final boolean needsFrequencies;
    private final boolean isMaintained;
    private final Map<String, List<Member>> units = new LinkedHashMap<>();
    private final List<FailureMode> all = new ArrayList<>();

    /** A link or a node, with its modes. A number from the count of links on is a node's. */
    private record Member(int component, List<Mode> modes) {
        FailureMode[] laws() {
            return modes.stream()
                    .flatMap(mode -> mode.law().stream())
                    .sorted(Comparator.comparing(FailureMode::name))
                    .toArray(FailureMode[]::new);
        }

        Place place() {
            return modes.get(0).place();
        }

        Member in(String unit) {
            return new Member(
                    component,
                    modes.stream().filter(mode -> mode.unit().equals(unit)).toList());
        }
    }

    private EquipmentReader(Topology topology, NetworkProblem problem, boolean needsFrequencies, boolean isMaintained) {
        this.isMaintained = isMaintained;
        this.needsFrequencies = needsFrequencies;
        this.topology = topology;
        this.problem = problem;
        rows = topology.equipment();
        builder = Equipment.on(problem);
    }

    /** The problem with its equipment, or as it is if the study describes none. The perfect nodes' data are left out. */
    static NetworkProblem read(
            Value.Fields study,
            Topology topology,
            NetworkProblem problem,
            ShockReader.Shocks shocks,
            IntPredicate isPerfect) {
        Optional<Value> uncertainty = asked(study, "uncertainty");
        boolean isMaintained = study.get(MaintenanceReader.KEY).isPresent();
        Optional<Value> outages = asked(study, "outages").filter(any -> !isMaintained);
        Optional<Value> mission = mission(study, isMaintained);
        if (!isMaintained
                && mission.isEmpty()
                && uncertainty.isEmpty()
                && outages.isEmpty()
                && !shocks.haveEquipment()
                && Stream.of(
                                "same_unit",
                                "failure_mode",
                                "test_interval",
                                "first_test",
                                "diagnostic_coverage",
                                "error_factor")
                        .noneMatch(topology.equipment()::has)) {
            return problem;
        }
        EquipmentReader reader = new EquipmentReader(topology, problem, outages.isPresent(), isMaintained);
        reader.describe(isPerfect);
        for (int shock = 0; shock < shocks.laws().size(); shock++) {
            reader.builder.shock(shock, shocks.laws().get(shock));
        }
        reader.all.addAll(shocks.laws());
        for (ShockReader.CommonCause cause : shocks.commonCauses()) {
            at(
                    cause.place(),
                    () -> reader.builder.commonCause(cause.name(), cause.beta(), cause.links(), cause.nodes()));
        }
        reader.ask(uncertainty);
        outages.ifPresent(asked -> reader.builder.outages());
        if (mission.isPresent()) {
            asked(study, "lifetime").ifPresent(any -> reader.builder.lifetime());
            reader.builder.missionTimes(
                    study.get("mission_time").orElseThrow() instanceof Value.Items
                            ? topology.failureData().missionTimes()
                            : new double[0]);
        }
        return at(outages.or(() -> mission).orElse(study).place(), reader.builder::build);
    }

    /** Where the study asks for more of a mission than its end, if it does. */
    private static Optional<Value> mission(Value.Fields study, boolean isMaintained) {
        Optional<Value> time = study.get("mission_time");
        Optional<Value> lifetime = asked(study, "lifetime").filter(any -> !isMaintained);
        if (isMaintained && time.isPresent()) {
            throw time.get()
                    .place()
                    .fault(
                            "'mission_time', during which nothing is repaired, cannot stand beside 'maintenance'; for the chance of an outage within a time, give that as the 'horizon' of 'maintenance'");
        }
        if (lifetime.isPresent() && time.isEmpty()) {
            throw lifetime.get()
                    .place()
                    .fault(
                            "the measure 'lifetime' needs to know whether anything is repaired; add 'maintenance: {}' if so, and a 'mission_time' if not");
        }
        Optional<Value> asking = lifetime.or(() -> time.filter(Value.Items.class::isInstance));
        boolean hasSupplies = study.get("flow")
                .filter(flow -> flow instanceof Value.Fields keys
                        && (keys.get("generators").isPresent()
                                || keys.get("profile").isPresent()))
                .isPresent();
        if (asking.isPresent()
                && (study.get("service").isPresent()
                        || hasSupplies
                        || asked(study, "shortfall").isPresent())) {
            throw asking.get()
                    .place()
                    .fault(
                            "'lifetime' and several mission times need 'terminals' or a plain 'flow'; give one 'mission_time', or sweep over it");
        }
        return asking;
    }

    /** Where the study asks for a measure, if it does. */
    static Optional<Value> asked(Value.Fields study, String measure) {
        List<Value> asked = study.get("measures")
                .map(value -> value instanceof Value.Text ? List.of(value) : value.items("measures"))
                .orElse(List.of());
        for (Value value : asked) {
            String name = value.text("measures");
            if (!MEASURES.contains(name)) {
                throw value.place()
                        .fault("there is no measure '" + name + "'; "
                                + Spelling.suggest(name, MEASURES).orElse("choose among " + MEASURES));
            }
        }
        return asked.stream()
                .filter(value -> value.text("measures").equals(measure))
                .findFirst();
    }

    private void ask(Optional<Value> uncertainty) {
        boolean isUncertain = all.stream().anyMatch(mode -> mode.sigma() > 0);
        if (uncertainty.isPresent() && !isUncertain && !rows.has("error_factor")) {
            throw uncertainty
                    .get()
                    .place()
                    .fault(
                            "the measure 'uncertainty' needs an 'error_factor'; give one beside the failure data, as in defaults: {links: {error_factor: 3}}");
        }
        if (uncertainty.isPresent()) {
            builder.uncertainty();
        } else if (isUncertain) {
            topology.addNote(
                    "'error_factor' does not change this answer; to see what it does, add measures: [uncertainty]");
        }
    }

    private void describe(IntPredicate isPerfect) {
        int links = problem.network().linkCount();
        List<Member> members = new ArrayList<>();
        for (int link = 0; link < links; link++) {
            members.add(new Member(link, rows.ofLink(link, hasLevels(link))));
        }
        for (int node = 0; node < problem.network().nodeCount(); node++) {
            members.add(new Member(links + node, rows.ofNode(node)));
        }
        for (Member member : members) {
            if (!isPerfect.test(member.component - links)) {
                member.modes.forEach(mode -> checkRepair(mode, member.component < links ? "link" : "node"));
            }
            member.modes.stream()
                    .map(Mode::unit)
                    .filter(unit -> !unit.isEmpty())
                    .distinct()
                    .forEach(unit -> units.computeIfAbsent(unit, first -> new ArrayList<>())
                            .add(member.in(unit)));
        }
        units.values().removeIf(some -> some.size() == 1);
        for (Member member : members) {
            FailureMode[] own = new Member(
                            member.component,
                            member.modes.stream()
                                    .filter(mode -> !units.containsKey(mode.unit()))
                                    .toList())
                    .laws();
            int node = member.component - links;
            if (own.length > 0 && node < 0) {
                builder.link(member.component, own);
            } else if (own.length > 0 && !isPerfect.test(node)) {
                builder.nodeTwins(node, rows.twinsOf(node), own);
            }
            all.addAll(List.of(own));
        }
        units.forEach((name, some) -> addUnit(name, some, isPerfect));
    }

    private void checkRepair(Mode mode, String kind) {
        if (needsFrequencies && mode.law().filter(law -> !law.hasFrequency()).isPresent()) {
            throw mode.place()
                    .fault(
                            "'outages' needs a rate and an 'mttr' above 0 for all that can fail, with no tests and no 'mission_time'; give this "
                                    + kind + " those, or remove the measure"
                                    + (mode.law().get().tests().isEmpty()
                                            ? ""
                                            : ", or add 'maintenance: {}' to follow the tests through time"));
        }
        if (isMaintained && mode.law().filter(law -> !law.isMaintainable()).isPresent()) {
            throw mode.place()
                    .fault(
                            "'maintenance' needs a rate, and an 'mttr' above 0 or tests, for all that can fail, and a bare probability says neither how often nor for how long; give this "
                                    + kind + " 'mtbf' and 'mttr'");
        }
    }

    private void addUnit(String name, List<Member> members, IntPredicate isPerfect) {
        int links = problem.network().linkCount();
        // A row with no data of its own takes the unit's.
        List<Member> stating = members.stream()
                .filter(member -> member.modes.stream().anyMatch(Mode::isOwn))
                .toList();
        List<Member> compared = stating.isEmpty() ? members : stating;
        Member first = compared.get(0);
        for (Member member : members) {
            if (member.component < links
                    ? rows.isTwin(member.component) || hasLevels(member.component)
                    : rows.twinsOf(member.component - links) > 1) {
                throw member.place()
                        .fault(
                                "the unit '" + name
                                        + "' is one piece of equipment that is up or down, but this row has 'parallel' or levels of capacity; give it one of the two");
            }
        }
        for (Member member : compared) {
            if (!agree(first.laws(), member.laws())) {
                throw member.place()
                        .fault("this row is the same unit, '" + name + "', as " + first.place()
                                + ", but their failure data differ; make them agree, or give the data in one row only");
            }
        }
        if (first.laws().length == 0 && !all.isEmpty() && first.component < links) {
            throw first.place()
                    .fault(
                            "the unit '" + name
                                    + "' has no failure data, though others have; give it some in one of its rows (0 if it never fails)");
        }
        builder.sameUnit(
                name,
                members.stream()
                        .map(Member::component)
                        .filter(component -> component < links)
                        .toList(),
                members.stream()
                        .map(member -> member.component - links)
                        .filter(node -> node >= 0 && !isPerfect.test(node))
                        .toList(),
                first.laws());
        all.addAll(List.of(first.laws()));
    }

    private boolean hasLevels(int link) {
        return !topology.capacities().isEmpty()
                && topology.capacities().get(link).hasLevels();
    }

    private static boolean agree(FailureMode[] some, FailureMode[] others) {
        return some.length == others.length
                && IntStream.range(0, some.length).allMatch(at -> {
                    FailureMode one = some[at];
                    FailureMode other = others[at];
                    return (some.length == 1 || one.name().equals(other.name()))
                            && Math.abs(one.failure() - other.failure()) <= ROUNDING * one.failure()
                            && one.tests().equals(other.tests())
                            && one.shape() == other.shape()
                            && one.age() == other.age()
                            && one.sigma() == other.sigma()
                            && one.family().equals(other.family());
                });
    }

    /** Gives the model's objection a place. */
    static <T> T at(Place place, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw place.fault(String.valueOf(e.getMessage()));
        }
    }
}
