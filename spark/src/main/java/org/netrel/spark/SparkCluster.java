package org.netrel.spark;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.netrel.api.InputException;
import org.netrel.launcher.cluster.Cluster;
import org.netrel.launcher.cluster.ClusterFailure;
import org.netrel.launcher.cluster.Outpost;
import org.netrel.launcher.cluster.Shipment;

/**
 * Apache Spark as a cluster. Each range of blocks is a job of one task, so that no range waits for a slower one, and
 * Spark draws it again elsewhere if its worker is lost.
 */
public final class SparkCluster implements Cluster {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String ON_THIS_MACHINE = "local(\\[.*])?|spark://(127\\.0\\.0\\.1|localhost):\\d+";

    /** For the service loader. */
    public SparkCluster() {}

    @Override
    public Connection connect(String master, Shipment shipment) {
        try {
            JavaSparkContext spark = new JavaSparkContext(configuration(master));
            return new Session(spark, spark.broadcast(shipment));
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            throw new InputException(
                    "--spark",
                    "the cluster '" + master + "' could not be joined (" + firstLine(e)
                            + "); give a running master, such as spark://host:7077 or local[4]");
        }
    }

    /** What spark-submit or a system property has set stays as it is. */
    private static SparkConf configuration(String master) {
        SparkConf conf = new SparkConf()
                .setMaster(master)
                .set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.app.name", "netrel")
                .setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkCluster.class)))
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (master.matches(ON_THIS_MACHINE)) {
            conf.setIfMissing("spark.driver.host", LOOPBACK);
        }
        return conf;
    }

    private static String firstLine(Exception fault) {
        return String.valueOf(fault.getMessage()).lines().findFirst().orElse(fault.toString());
    }

    private record Session(JavaSparkContext spark, Broadcast<Shipment> shipment) implements Connection {
        @Override
        public int slots() {
            return spark.defaultParallelism();
        }

        @Override
        public Reply draw(long first, int count) {
            try {
                return spark.parallelize(List.of(first), 1)
                        .map(new Task(shipment, count))
                        .collect()
                        .get(0);
            } catch (Exception e) {
                throw new ClusterFailure("Spark gave up: " + firstLine(e));
            }
        }

        @Override
        public void close() {
            spark.close();
        }
    }

    private record Task(Broadcast<Shipment> shipment, int count) implements Function<Long, Reply> {
        @Override
        public Reply call(Long first) {
            return Outpost.draw(shipment.value(), first, count);
        }
    }
}
