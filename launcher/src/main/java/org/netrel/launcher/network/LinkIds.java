package org.netrel.launcher.network;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.netrel.launcher.document.Spelling;
import org.netrel.launcher.document.Value;
import org.netrel.model.Network;

/** Finds links by id. The ids are only worked out once one is asked for. */
final class LinkIds {
    private static final int EXAMPLES = 5;

    private final Supplier<Network> layout;
    private final Map<String, Integer> byId = new LinkedHashMap<>();

    LinkIds(Supplier<Network> layout) {
        this.layout = layout;
    }

    int find(Value value) {
        if (byId.isEmpty()) {
            Network network = layout.get();
            for (int link = 0; link < network.linkCount(); link++) {
                byId.put(network.linkId(link), link);
            }
        }
        String id = value.text("links");
        Integer link = byId.get(id);
        if (link == null) {
            String examples = byId.keySet().stream().limit(EXAMPLES).collect(Collectors.joining(", "));
            throw value.place()
                    .fault("there is no link '" + id + "'; "
                            + Optional.of(id.replaceFirst("^(.+?)--(.+)$", "$2--$1"))
                                    .filter(byId::containsKey)
                                    .map(reversed -> "did you mean '" + reversed + "'?")
                                    .or(() -> Spelling.suggest(id, byId.keySet()))
                                    .orElse("give an id, such as " + examples));
        }
        return link;
    }
}
