package org.netrel.launcher.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.netrel.api.Plan;
import org.netrel.api.Sampler;
import org.netrel.launcher.run.Answer.StoppedBy;
import org.netrel.launcher.tally.BufferedTally;
import org.netrel.launcher.tally.Summary;

/** Threads that draw a ledger's blocks, each with a sampler of its own. */
final class Workers implements AutoCloseable {
    private final List<BufferedTally> tallies = new ArrayList<>();
    private final Plan plan;
    private final String estimator;
    private final Blocks blocks;
    private final Ledger ledger;
    private boolean closed;

    Workers(Plan plan, String estimator, Blocks blocks, Ledger ledger) {
        this.plan = plan;
        this.estimator = estimator;
        this.blocks = blocks;
        this.ledger = ledger;
    }

    void start(int count) {
        for (int i = 0; i < count; i++) {
            Thread thread = new Thread(this::work, "netrel-sampler-" + i);
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Each thread ends at its next sample. Nobody waits for that: one sample can take long. */
    @Override
    public synchronized void close() {
        closed = true;
        ledger.stop(StoppedBy.INTERRUPT);
        tallies.forEach(BufferedTally::cancel);
    }

    private synchronized BufferedTally newTally() {
        BufferedTally tally = new BufferedTally(plan.outputs().size(), plan.isHitOrMiss());
        tallies.add(tally);
        if (closed) {
            tally.cancel();
        }
        return tally;
    }

    private void work() {
        try {
            // Made on this thread, so that no two threads write to one cache line.
            BufferedTally tally = newTally();
            Sampler sampler = plan.samplers().orElseThrow().get();
            for (OptionalLong next = ledger.take(); next.isPresent(); next = ledger.take()) {
                long block = next.getAsLong();
                sampler.sample(blocks.size(block), blocks.random(block), tally);
                Summary summary = tally.take();
                if (summary.count() != blocks.size(block)) {
                    throw new IllegalStateException(
                            "it gave " + summary.count() + " samples when asked for " + blocks.size(block));
                }
                ledger.enter(block, summary);
            }
        } catch (java.util.concurrent.CancellationException | InterruptedException e) {
            // Whoever cancelled also stops the ledger, with the right reason.
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            ledger.fail(new PluginFailure(estimator, e));
        }
    }
}
