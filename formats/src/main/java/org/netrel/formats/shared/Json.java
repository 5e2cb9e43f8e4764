package org.netrel.formats.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** A cursor over a JSON text. The token stream keeps the digits of numbers, so 1.10 and 1.1 are two names. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(100)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final Set<String> STUDY_KEYS = Set.of("network", "terminals", "defaults", "repairable", "study");

    private final Source source;
    private final JsonParser parser;
    private final int fixedLine;

    private Json(Source source, JsonParser parser, int fixedLine) {
        this.source = source;
        this.parser = parser;
        this.fixedLine = fixedLine;
    }

    /**
     * The outermost keys at the start of a file, each with its value if that is text. The keys of an object within are there as
     * {@code outer.inner}. A study or a result has none.
     */
    public static Map<String, String> outline(Source source) {
        Map<String, String> keys = new HashMap<>();
        try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), source.start())) {
            json.nextToken();
            outline(json, "", keys);
        } catch (JacksonException cutShort) {
            // The keys so far are enough to tell a format by.
        }
        return Collections.disjoint(keys.keySet(), STUDY_KEYS) ? keys : Map.of();
    }

    private static void outline(JsonParser json, String prefix, Map<String, String> keys) {
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            String key = prefix + json.currentName();
            keys.put(key, "");
            if (json.nextToken() == JsonToken.START_OBJECT && prefix.isEmpty()) {
                outline(json, key + ".", keys);
            } else if (json.currentToken() == JsonToken.VALUE_STRING) {
                keys.put(key, json.getString());
            } else {
                json.skipChildren();
            }
        }
    }

    /** Reads a file, from a cursor at its one value. */
    public static <T> T read(Source source, Function<Json, T> reader) {
        return read(source, source.text(), 0, reader);
    }

    /** The same for a text within the file, all of which is on one line. */
    public static <T> T read(Source source, String text, int line, Function<Json, T> reader) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            return new Json(source, parser, line).readWithinLimits(reader);
        } catch (JacksonException e) {
            String problem = String.valueOf(e.getOriginalMessage())
                    .replaceFirst("(?s)( \\((start marker|for \\w+ starting) at|: enable `).*", "");
            throw new InputException(
                    source.place(
                            line > 0
                                    ? line
                                    : e.getLocation() == null
                                            ? 1
                                            : Math.max(1, e.getLocation().getLineNr())),
                    "this JSON cannot be read (" + problem + "); repair it or export it again");
        }
    }

    /** Rewords the parser's message about an exceeded limit, which has no line number and names the parser's own methods. */
    private <T> T readWithinLimits(Function<Json, T> reader) {
        try {
            parser.nextToken();
            T read = reader.apply(this);
            if (parser.nextToken() != null) {
                throw fault("more follows the end of the JSON; keep one graph in each file");
            }
            return read;
        } catch (StreamConstraintsException e) {
            String limit = String.valueOf(e.getOriginalMessage());
            throw new InputException(
                    source.place(
                            fixedLine > 0 ? fixedLine : parser.currentLocation().getLineNr()),
                    limit.startsWith("Number")
                            ? "a number has more than 1,000 digits; round it, or quote it if it is a name"
                            : limit.contains("nesting depth")
                                    ? "lists and objects are nested more than 100 deep; flatten them"
                                    : "a key or a text is too long to read; shorten it, or check the quotes");
        }
    }

    public boolean isObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    public boolean isList() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    /** Hands over each key of an object, with the cursor at its value, which is skipped unless it is read. Any other value has no keys. */
    public void eachKey(Consumer<String> action) {
        boolean isObject = isObject();
        while (isObject && parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            action.accept(key);
            parser.skipChildren();
        }
        parser.skipChildren();
    }

    /** The same for the items of a list. */
    public void eachItem(Runnable action) {
        boolean isList = isList();
        while (isList && parser.nextToken() != JsonToken.END_ARRAY) {
            action.run();
            parser.skipChildren();
        }
        parser.skipChildren();
    }

    /** Any value as a cell: a list as Python writes a tuple, and an object as capacity levels are written. */
    public String cell() {
        if (isList()) {
            return "(" + String.join(", ", cells()) + ")";
        }
        if (isObject()) {
            List<String> entries = new ArrayList<>();
            eachKey(key -> entries.add(key + ":" + cell()));
            return String.join(" ", entries);
        }
        return parser.currentToken() == null || parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString();
    }

    public List<String> cells() {
        List<String> items = new ArrayList<>();
        eachItem(() -> items.add(cell()));
        return items;
    }

    /** The value as a number; NaN if it is none. */
    public double number() {
        return parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
    }

    public int line() {
        return fixedLine > 0
                ? fixedLine
                : Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    public InputException fault(String fault) {
        return new InputException(source.place(line()), fault);
    }
}
