package org.netrel.launcher.document;

import java.util.Map;

/** The rules that YAML and JSON documents share. */
final class Trees {
    private static final int DEEPEST = 50;
    private static final int LONGEST = 16 << 20;

    private Trees() {}

    /** A document takes some fifty times its size in memory. */
    static void checkSize(String file, String text) {
        if (text.length() > LONGEST) {
            throw new Place(file, 1)
                    .fault("this study is larger than 16 MB; move its lists to tables, as in network: links.csv");
        }
    }

    static void checkDepth(int depth, Place place) {
        if (depth > DEEPEST) {
            throw place.fault("lists and maps are nested more than " + DEEPEST + " deep; check the brackets");
        }
    }

    static void put(Map<String, Value.Entry> entries, String key, Place place, Value value) {
        Value.Entry first = entries.putIfAbsent(key, new Value.Entry(value, place));
        if (first != null) {
            throw place.fault("'" + key + "' is repeated (it is also at " + first.place() + "); keep one of them");
        }
    }
}
