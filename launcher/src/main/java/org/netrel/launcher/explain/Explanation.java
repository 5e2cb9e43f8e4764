package org.netrel.launcher.explain;

import java.util.List;

/**
 * Why a system fails.
 *
 * @param importance by falling criticality
 * @param cuts the most probable minimal cuts and the single points of failure, by falling probability
 */
public record Explanation(List<Importance> importance, List<Cut> cuts, List<String> notes) {}
