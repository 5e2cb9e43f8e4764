package org.netrel.launcher.cli;

/** Exit statuses. Scripts rely on them. */
final class Exit {
    static final int ANSWER = 0;
    static final int FAULT = 1;
    static final int TO_FIX = 2;
    static final int INTERRUPTED = 130;

    private Exit() {}
}
