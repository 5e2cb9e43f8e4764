package org.netrel.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.netrel.api.Approximator;
import org.netrel.api.Context;
import org.netrel.api.Estimator;
import org.netrel.api.GraphReduction;
import org.netrel.api.Option;
import org.netrel.api.Plugin;
import org.netrel.api.Selection;

/** A context that never cancels, over the plugins that the service loader finds. */
record TestContext(Selection<?> selection, RandomGenerator random, Map<String, Double> learnt) implements Context {
    private static final List<Plugin> INSTALLED = Stream.of(Estimator.class, Approximator.class, GraphReduction.class)
            .<Plugin>flatMap(kind -> ServiceLoader.load(kind).stream().map(ServiceLoader.Provider::get))
            .toList();

    TestContext(Selection<?> selection, long seed) {
        this(selection, new SplittableRandom(~seed), new HashMap<>());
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
}
