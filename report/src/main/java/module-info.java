/** From an answer to text, JSON, CSV and HTML. It knows nothing of how the answer was found. */
@SuppressWarnings("module") // the modules named below are built after this one
@org.jspecify.annotations.NullMarked
module org.netrel.report {
    requires transitive org.netrel.tasks;
    requires com.samskivert.jmustache;
    requires java.xml;

    exports org.netrel.report.data to
            org.netrel.launcher;
    exports org.netrel.report.description to
            org.netrel.launcher;
    exports org.netrel.report.html to
            org.netrel.launcher;
    exports org.netrel.report.inspect to
            org.netrel.launcher;
    exports org.netrel.report.tables to
            org.netrel.launcher;
    exports org.netrel.report.text to
            org.netrel.launcher;

    opens org.netrel.report.description to
            com.samskivert.jmustache;
    opens org.netrel.report.figure to
            com.samskivert.jmustache;
    opens org.netrel.report.html to
            com.samskivert.jmustache;
}
