package org.netrel.engine.equipment;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.InputException;
import org.netrel.api.Measure;
import org.netrel.api.Plan;
import org.netrel.api.Selection;
import org.netrel.engine.auto.Reuse;
import org.netrel.engine.interval.Estimate;
import org.netrel.engine.interval.MeasureNames;
import org.netrel.engine.plan.ProvenBounds;
import org.netrel.model.Equipment;
import org.netrel.model.FailureMode;
import org.netrel.model.NetworkProblem;
import org.netrel.model.Probabilities;
import org.netrel.model.Problem;
import org.netrel.model.ServiceProblem;
import org.netrel.model.SupplyProblem;

/** The plan and the measures of a problem whose probabilities change with time, or are uncertain. Its method is prepared once for all. */
public final class EquipmentStudy implements FurtherMeasures {
    private static final Measure PEAK = Measure.probability(MeasureNames.PEAK_FAILURE_PROBABILITY, 0);

    /** About how many sets of probabilities one draw takes, and several. */
    private static final double SETS_FOR_ONE_DRAW = 200;

    private static final double SETS_FOR_SEVERAL = 5000;
    private static final int MOST_GAPS_OF_A_CUT = 500;

    private final NetworkProblem problem;
    private final Selection<Estimator> estimator;
    private final Context context;
    private final Conditions conditions;
    private final TestCalendar calendar;
    private @Nullable TimeAverage average;
    private @Nullable Peak peak;

    private EquipmentStudy(NetworkProblem problem, Selection<Estimator> estimator, Context context) {
        this.problem = problem;
        this.estimator = estimator;
        this.context = context;
        conditions = new Conditions(problem);
        calendar = new TestCalendar(conditions.modes());
    }

    /** Empty if the problem has no equipment. */
    public static Optional<EquipmentStudy> of(Problem problem, Selection<Estimator> estimator, Context context) {
        return problem instanceof NetworkProblem network
                        && !(problem instanceof ServiceProblem)
                        && !(problem instanceof SupplyProblem)
                        && (network.equipment().described().length > 0
                                || network.equipment().wantsUncertainty())
                ? Optional.of(new EquipmentStudy(network, estimator, context))
                : Optional.empty();
    }

    /** How many times likelier some components are to be down at once than their means make it, because of their tests. */
    public static double coincidence(NetworkProblem problem, List<Integer> components) {
        Equipment equipment = problem.equipment();
        List<Integer> tested = components.stream()
                .filter(component -> equipment.modes(component).stream()
                        .anyMatch(mode -> !mode.tests().isEmpty()))
                .toList();
        if (tested.size() < 2) {
            return 1;
        }
        TestCalendar calendar = new TestCalendar(tested.stream()
                .flatMap(component -> equipment.modes(component).stream())
                .toList());
        DoubleFunction<double[]> overMeans = hours -> new double[] {
            tested.stream()
                    .mapToDouble(component -> Math.pow(
                                    equipment.modes(component).stream()
                                            .mapToDouble(mode -> mode.failure(hours, 1))
                                            .reduce(0, Probabilities::either),
                                    equipment.twins(component))
                            / problem.failure(component))
                    .reduce(1, (one, other) -> one * other)
        };
        double[] tests = calendar.tests(0, MOST_GAPS_OF_A_CUT);
        double[] sum = {0};
        for (int gap = 0; gap + 1 < tests.length; gap++) {
            double[] ends = calendar.pieces(tests[gap], tests[gap + 1]);
            for (int piece = 0; piece + 1 < ends.length; piece++) {
                Quadrature.add(overMeans, ends[piece], ends[piece + 1], 0, sum);
            }
        }
        return sum[0] / (tests[tests.length - 1] - tests[0]);
    }

    /** The problem with its stated data and no equipment. With tests, each probability is a mean over time. */
    public NetworkProblem plain() {
        return problem.withFailures(problem.failures());
    }

    /** Whether the answer is a mean over time, and so not that of the {@link #plain} problem. */
    public boolean hasTests() {
        return !calendar.isEmpty();
    }

    @Override
    public boolean hasMeasures() {
        return !asked().isEmpty();
    }

    @Override
    public double firstShare() {
        return problem.equipment().missionTimes().size() > 2 ? 1.0 / 3 : 2.0 / 3;
    }

    /** The plan of the mean over time. */
    public Plan plan() {
        if (conditions.modes().stream()
                .anyMatch(mode -> mode.shape() != 1 && !mode.tests().isEmpty())) {
            throw new InputException(
                    "a tested component that wears must be followed through time; add 'maintenance: {}' to the study, or remove its 'weibull_shape'");
        }
        try {
            TimeAverage mean = average();
            if (mean.evaluation.method.first().shortfall().isPresent()) {
                return Plan.unfinished(
                        mean.evaluation.method.first().shortfall().orElseThrow());
            }
            Plan plan = mean.plan(conditions.statedDraw(), peak()::observe);
            if (plan.exactValue().isPresent()) {
                return plan;
            }
            if (mean.evaluation.method.isExact()) {
                context.note("the tests repeat too seldom to integrate over, so times were drawn at random");
            }
            // No mode is ever worse than just before its test, or better than perfect.
            double upper = ProvenBounds.of(conditions.withEach(FailureMode::peakFailure), context)
                    .upper();
            double lower = ProvenBounds.of(
                            conditions.withEach(mode -> mode.tests().isEmpty() ? mode.failure() : 0), context)
                    .lower();
            return plan.withBounds(Math.min(lower, upper), upper);
        } catch (Evaluation.Unfinished e) {
            return Plan.unfinished(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Gathered nothing() {
        return new Gathered(asked());
    }

    @Override
    public Gathered measures(Runs runs, Estimate failure) {
        Gathered found = nothing();
        boolean isUncertain = problem.equipment().wantsUncertainty();
        try {
            if (hasTests()) {
                found.put(PEAK, peak().find(runs, isUncertain ? 0.25 : 0.8));
                peak().series().ifPresent(found.series::add);
            }
            if (!Mission.asked(problem).isEmpty()) {
                new Mission(problem).find(failure, estimator, runs, context, found);
            }
            if (isUncertain) {
                new Uncertainty(average(), runs, context, found).find();
            }
        } catch (Evaluation.Unfinished e) {
            context.note(String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            if (!context.isCancelled()) {
                throw e;
            }
        }
        return found;
    }

    private List<Measure> asked() {
        return Stream.concat(
                        hasTests() ? Stream.of(PEAK) : Mission.asked(problem).stream(),
                        problem.equipment().wantsUncertainty() ? Uncertainty.measures().stream() : Stream.empty())
                .filter(unused -> !problem.wantsImportance())
                .toList();
    }

    private synchronized TimeAverage average() {
        if (average == null) {
            int draws = problem.wantsImportance() ? 0 : conditions.families().size();
            double sets = Math.min(calendar.pointsInPeriod(), SETS_FOR_SEVERAL)
                    * (draws == 0 ? 1 : draws == 1 ? SETS_FOR_ONE_DRAW : SETS_FOR_SEVERAL);
            NetworkProblem typical = conditions.typical();
            average = new TimeAverage(
                    conditions,
                    calendar,
                    new Evaluation(typical, Reuse.of(estimator, typical, sets, context)),
                    context);
        }
        return average;
    }

    private synchronized Peak peak() {
        if (peak == null) {
            peak = new Peak(average(), context.random());
        }
        return peak;
    }
}
