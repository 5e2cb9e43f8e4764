package org.netrel.launcher.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON from the token stream, which keeps the digits of numbers. Comments and trailing commas are allowed. */
public final class JsonReader {
    private JsonReader() {}

    /** Reads a file's text. */
    public static Value read(String file, String text) {
        Trees.checkSize(file, text);
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
            if (parser.nextToken() == null) {
                return new Value.Text("", new Place(file, 1));
            }
            Value document = value(file, parser, 0);
            if (parser.nextToken() != null) {
                throw place(file, parser).fault("more follows the end of the JSON; check the brackets");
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

    private static Value value(String file, JsonParser parser, int depth) {
        Place place = place(file, parser);
        Trees.checkDepth(depth, place);
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Value> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(file, parser, depth + 1));
            }
            return new Value.Items(items, place);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Value.Entry> entries = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                Place keyPlace = place(file, parser);
                parser.nextToken();
                Trees.put(entries, key, keyPlace, value(file, parser, depth + 1));
            }
            return new Value.Fields(entries, place);
        }
        return new Value.Text(parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString(), place);
    }

    private static Place place(String file, JsonParser parser) {
        return new Place(file, parser.currentTokenLocation().getLineNr());
    }
}
