package org.netrel.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.netrel.api.Approximator;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.GraphReduction;
import org.netrel.api.Option;
import org.netrel.api.Plan;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;
import org.netrel.model.Problem;

/** A context that never cancels, over the plugins that the service loader finds. */
record TestContext(Selection<?> selection, RandomGenerator random, Map<String, Double> learnt) implements Context {
    private static final List<Plugin> INSTALLED = Stream.of(Estimator.class, Approximator.class, GraphReduction.class)
            .<Plugin>flatMap(kind -> ServiceLoader.load(kind).stream().map(ServiceLoader.Provider::get))
            .toList();

    TestContext(Selection<?> selection, long seed) {
        this(selection, new SplittableRandom(~seed), new HashMap<>());
    }

    /** The context of an estimator that does nothing but name these reductions. */
    static Context forReductions(List<Object> reductions) {
        List<Plugin> installed = new ArrayList<>(List.of(new Holder()));
        installed.addAll(INSTALLED);
        Object specification = Map.of("name", "holder", Estimator.REDUCTIONS.name(), reductions);
        return new TestContext(Selection.of(Estimator.class, specification, installed), 1);
    }

    static List<Plugin> discover() {
        return INSTALLED;
    }

    @Override
    public <T> T option(Option<T> option) {
        return selection.option(option);
    }

    @Override
    public Context enter(Selection<?> other) {
        return new TestContext(other, random, learnt);
    }

    @Override
    public List<Plugin> installed() {
        return INSTALLED;
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public void note(String sentence) {}

    @Override
    public void learnt(String name, double value) {
        learnt.put(name, value);
    }

    private static final class Holder implements Estimator {
        @Override
        public String name() {
            return "holder";
        }

        @Override
        public String description() {
            return "holds reductions for a test";
        }

        @Override
        public Optional<String> objection(Problem problem) {
            return Optional.of("it only holds reductions");
        }

        @Override
        public Plan prepare(Problem problem, Context context) {
            throw new UnsupportedOperationException(description());
        }
    }
}
