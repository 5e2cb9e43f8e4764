package org.netrel.launcher.cli;

/** A command line that does not parse. */
final class Misuse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Misuse(String command, String fault, String remedy) {
        super(command + ": " + fault + "; " + remedy);
    }

    Misuse(String command, String fault) {
        this(command, fault, "see '" + command + " --help'");
    }
}
