package org.netrel.report.html;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.netrel.documents.files.Sha256;

/** The script of a page, which only adds to what can be read without it. The page's policy allows this one script, by its hash. */
final class Scripts {
    /** d3-zoom and what it needs, in the order of their need. The build unpacks them. */
    private static final List<String> D3 = List.of(
            "d3-color/3.1.0",
            "d3-dispatch/3.0.1",
            "d3-ease/3.0.1",
            "d3-timer/3.0.1",
            "d3-interpolate/3.0.1",
            "d3-selection/3.0.0",
            "d3-transition/3.0.1",
            "d3-drag/3.0.0",
            "d3-zoom/3.0.0");

    private static final String UNPACKED = "d3/META-INF/resources/webjars/";

    private Scripts() {}

    static String of(boolean hasMap) {
        String library = !hasMap
                ? ""
                : "/*\n" + Page.resource(UNPACKED + D3.get(D3.size() - 1) + "/LICENSE") + "*/\n"
                        + D3.stream()
                                .map(module -> Page.resource(UNPACKED + module + "/dist/"
                                        + module.substring(0, module.indexOf('/')) + ".min.js"))
                                .collect(Collectors.joining())
                        + Page.resource("map.js");
        // A browser hashes the text after it has made every line end alike.
        return (library + Page.resource("tables.js")).replace("\r\n", "\n");
    }

    static String hash(String script) {
        return Base64.getEncoder()
                .encodeToString(java.util.HexFormat.of().parseHex(Sha256.of(script.getBytes(StandardCharsets.UTF_8))));
    }
}
