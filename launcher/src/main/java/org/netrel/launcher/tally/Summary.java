package org.netrel.launcher.tally;

/** All that is kept of a set of samples. Summaries merged in the same order give the same digits. */
public final class Summary {
    private final Moments moments = new Moments();
    private final OutputSums outputs;
    private final Largest largest = new Largest();
    private long hits;

    /** An empty summary of samples with so many further outputs. */
    public Summary(int outputs) {
        this.outputs = new OutputSums(outputs);
    }

    /** The samples' moments. */
    public Moments moments() {
        return moments;
    }

    /** The sums of the further outputs. */
    public OutputSums outputs() {
        return outputs;
    }

    /** The largest samples above 0, largest first. */
    public double[] largest() {
        return largest.sorted();
    }

    /** The number of samples. */
    public long count() {
        return moments.count();
    }

    /** The number of samples above 0. */
    public long hits() {
        return hits;
    }

    /** Takes in another summary's samples. */
    public void merge(Summary other) {
        moments.merge(other.moments);
        outputs.merge(other.outputs);
        largest.merge(other.largest);
        hits += other.hits;
    }

    void addEqual(double value, long times) {
        moments.addEqual(value, times);
        hits += value > 0 ? times : 0;
        for (long copies = Math.min(times, Largest.KEPT); copies > 0 && largest.admits(value); copies--) {
            largest.add(value);
        }
    }

    void addAll(double[] values, int size) {
        double most = 0;
        for (int i = 0; i < size; i++) {
            most = values[i] > most ? values[i] : most;
            hits += values[i] > 0 ? 1 : 0;
        }
        for (int i = 0; i < size && largest.admits(most); i++) {
            if (largest.admits(values[i])) {
                largest.add(values[i]);
            }
        }
        moments.addAll(values, size, most);
    }
}
