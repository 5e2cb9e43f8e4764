package org.netrel.model;

/** A system whose probability of failure is wanted. Problems are immutable, and may be shared between threads. */
public interface Problem {

    /** What kind of problem this is, as a phrase for messages: "a connectivity problem". */
    String kind();
}
