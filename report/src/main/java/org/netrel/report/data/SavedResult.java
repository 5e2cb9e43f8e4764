package org.netrel.report.data;

import java.nio.file.Path;
import java.util.Locale;
import org.netrel.api.InputException;
import org.netrel.model.Problem;
import org.netrel.report.description.ProblemDescription;
import org.netrel.tasks.analysis.Outcome;

/** What a saved result holds, by the name of its file: the network with its results, for a GIS or a graph tool, or else the JSON. */
public final class SavedResult {
    private SavedResult() {}

    /** Whether the name asks for the network. */
    public static boolean isNetwork(Path name) {
        return endsIn(name, ".geojson") || endsIn(name, ".graphml");
    }

    /** Refuses, before any time is spent on it, a network that there is none of. */
    public static void check(Problem problem, Path name) {
        if (isNetwork(name) && ProblemDescription.of(problem).network().isEmpty()) {
            throw new InputException(
                    name.toString(), "this study has no network to write; name a file that ends in .json");
        }
    }

    /** The text of a file of this name in this folder. */
    public static String of(Outcome outcome, Path name, Path folder) {
        check(outcome.job().problem(), name);
        return endsIn(name, ".geojson")
                ? GeoJsonResult.of(new NetworkResults(outcome))
                : endsIn(name, ".graphml")
                        ? GraphMlResult.of(new NetworkResults(outcome))
                        : JsonResult.of(outcome, folder);
    }

    private static boolean endsIn(Path name, String extension) {
        return name.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
