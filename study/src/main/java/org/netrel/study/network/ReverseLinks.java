package org.netrel.study.network;

import java.util.function.Consumer;
import org.netrel.api.InputException;
import org.netrel.tables.columns.Doubts;

/** Merges, refuses or doubts two-way links that are listed from both ends. */
final class ReverseLinks {
    private ReverseLinks() {}

    /** Returns the number of links that were merged. */
    static int settle(NetworkInput input, Links links, Consumer<InputException> objection) {
        LinkRows listing = links.listing();
        String choice = input.reverseLinks().orElse("");
        if (choice.equals("merge")) {
            return links.mergeReverses();
        }
        int[] mirrored = choice.isEmpty() ? listing.mirrored(links::isInService) : new int[0];
        long twoWay =
                mirrored.length == 0 ? 0 : listing.twoWay(links::isInService).count();
        String merge = Doubts.setting("reverse_links", "merge");
        if (mirrored.length > 0 && mirrored.length == twoWay) {
            objection.accept(input.links()
                    .origin()
                    .fault("every two-way link is listed in both directions; in the study's 'network', set "
                            + "reverse_links: merge if each pair is one link, reverse_links: separate if it is two, "
                            + "or directed: true if they are one-way"));
        } else if (2L * mirrored.length > twoWay) {
            input.doubts()
                    .add(
                            "both-directions",
                            input.links().place(mirrored[0]),
                            () -> mirrored.length + " of the " + twoWay
                                    + " two-way links are also listed from their other end, and each pair was read as two links; if a pair is "
                                    + "one link, set " + merge + ", and if the rows are one-way, directed: true");
        }
        return 0;
    }
}
