package org.netrel.launcher.cli;

/** Every flag of the command line. A value stays text here, so that a flag and its study key are read by the same rules. */
enum Flag {
    TERMINALS("--terminals", "A,B", "The nodes that must stay connected, or 'all'."),
    TERMINAL("--terminal", "NAME", "One terminal, commas and all. May repeat."),
    LINK_FAILURE("--link-failure", "P", "The failure probability of links that have no data of their own."),
    NODE_FAILURE("--node-failure", "P", "The same for nodes."),
    ESTIMATOR(
            "--estimator",
            "NAME",
            "A name from 'netrel plugins', or a map with options: '{name: zvis, approximator: mincut}'."),
    ESTIMATORS(
            "--estimators",
            "A,B",
            "Names, or maps with options. May repeat. By default, every estimator that applies."),
    VARY(
            "--vary",
            "KEY=VALUES",
            "A dotted study key, and a list A,B,C or a logarithmic range FROM..TO, which has a point"
                    + " for each factor of ten unless it ends in :POINTS."),
    PRECISION(
            "--precision",
            "R",
            "Stop when the interval's half-width is this share of the estimate, such as 0.01. Alone, it"
                    + " gives up after 10 minutes."),
    SAMPLES("--samples", "N", "Stop after this many samples, such as 1e6."),
    TIME("--time", "T", "Stop after this long, such as 30s."),
    CONFIDENCE("--confidence", "C", "The interval's confidence level (0.95)."),
    SEED("--seed", "N", "Fixes the random numbers. Without it, a seed is drawn and reported."),
    THREADS("--threads", "N", "All cores by default. The same seed and samples give the same digits on any number."),
    REQUIRE(
            "--require",
            "P",
            "The largest failure probability allowed (1e-5), or the least availability (99.999%)."
                    + " Samples until it can tell, whatever the precision."),
    EXPLAIN("--explain", "", "Also find the weak points: the likeliest cuts, and each component's importance."),
    STRICT("--strict", "", "Make any doubt about the input an error."),
    JSON("--json", "", "Print JSON, with every list in full."),
    CSV("--csv", "", "Print CSV: a row for each measure or, from compare, sweep and improve, for each run or plan."),
    OUTPUT(
            "--output",
            "FILE",
            "Also save the JSON; from run, the network with its results if the name ends in .geojson or .graphml; or, from compare, sweep and improve, the CSV if the name ends in .csv."),
    REPORT("--report", "FILE.html", "Also write a report: one file that works offline and prints well."),
    WRITE_STUDY("--write-study", "FILE.yaml", "Also write the study with the best plan in it, ready for run."),
    CHECKPOINT(
            "--checkpoint",
            "FILE",
            "Keep the run's progress in this file. If it exists, go on from where it left off."),
    SPARK(
            "--spark",
            "MASTER",
            "Draw the samples on Apache Spark, such as spark://host:7077. Needs the optional module."),
    PLUGINS(
            "--plugins",
            "DIR",
            "A folder of plugins, which run with your rights. May repeat. NETREL_PLUGINS and the"
                    + " installation's plugins/ are read too.");

    private final String spelling;
    private final String label;
    private final String description;

    Flag(String spelling, String label, String description) {
        this.spelling = spelling;
        this.label = label;
        this.description = description;
    }

    /** What the help calls its value. */
    String label() {
        return label;
    }

    String description() {
        return description;
    }

    boolean takesValue() {
        return !label.isEmpty();
    }

    boolean repeats() {
        return this == TERMINAL || this == ESTIMATORS || this == PLUGINS;
    }

    /** As it is typed. */
    @Override
    public String toString() {
        return spelling;
    }
}
