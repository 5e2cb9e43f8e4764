package org.netrel.launcher.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON from the token stream, which keeps the digits of numbers. Comments and trailing commas are allowed. */
public final class JsonReader {
    /** More than any study in YAML can hold, so that its result can be read. Each takes some hundred bytes. */
    private static final int MOST_VALUES = 10_000_000;

    private final String file;
    private final JsonParser parser;
    private final Set<String> skipped;
    private int values;

    private JsonReader(String file, JsonParser parser, Set<String> skipped) {
        this.file = file;
        this.parser = parser;
        this.skipped = skipped;
    }

    /** Reads a file's text. */
    public static Value read(String file, String text) {
        return read(file, text, Set.of());
    }

    /** The same, but these keys of the outermost map get an empty value, whatever they hold. */
    public static Value read(String file, String text, Set<String> skipped) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
            if (parser.nextToken() == null) {
                return new Value.Text("", new Place(file, 1));
            }
            JsonReader reader = new JsonReader(file, parser, skipped);
            Value document = reader.value(0);
            if (parser.nextToken() != null) {
                throw reader.place().fault("more follows the end of the JSON; check the brackets");
            }
            return document;
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            String problem = e.getOriginalMessage()
                    .replaceFirst("(?s) \\((start marker|for \\w+ starting) at.*", "")
                    .replaceFirst(": enable `.*", "");
            throw new Place(file, line)
                    .fault("this is not valid JSON (" + problem + "); check the brackets, commas and quotes");
        }
    }

    private Value value(int depth) {
        Place place = place();
        Trees.checkDepth(depth, place);
        if (++values > MOST_VALUES) {
            throw place.fault("this study has more than ten million values; " + Trees.TOO_LARGE);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Value> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
            }
            return new Value.Items(items, place);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Value.Entry> entries = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                Place keyPlace = place();
                parser.nextToken();
                Trees.put(entries, key, keyPlace, depth == 0 && skipped.contains(key) ? skip() : value(depth + 1));
            }
            return new Value.Fields(entries, place);
        }
        return new Value.Text(parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString(), place);
    }

    private Value skip() {
        parser.skipChildren();
        return new Value.Text("", place());
    }

    private Place place() {
        return new Place(file, parser.currentTokenLocation().getLineNr());
    }
}
