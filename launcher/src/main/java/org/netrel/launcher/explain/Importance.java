package org.netrel.launcher.explain;

/**
 * How much a component matters.
 *
 * @param birnbaum u(down) − u(up)
 * @param criticality 1 − u(up) / u: the share of the failures that making it perfect would remove
 * @param standardError the criticality's; 0 if exact, NaN if unknown
 */
public record Importance(Component component, double birnbaum, double criticality, double standardError) {}
