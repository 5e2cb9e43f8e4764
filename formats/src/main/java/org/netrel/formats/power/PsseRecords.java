package org.netrel.formats.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.netrel.api.Source;
import org.netrel.formats.shared.Lines;
import org.netrel.formats.shared.Numbers;

/** A cursor over the records of a RAW file. Commas or blanks part the fields, an empty one has its default, and a slash starts a comment. */
final class PsseRecords {
    private final Source source;
    private final String text;
    private final List<String> fields = new ArrayList<>();
    private String comment = "";
    private String endOfLast = "";
    private int position;
    private int line;
    private boolean hasEnded;

    PsseRecords(Source source) {
        this.source = source;
        text = source.text();
    }

    /** Moves to the next record, which must be there. */
    void next() {
        do {
            if (position >= text.length()) {
                throw at().fault("the file ends in the middle of a section; copy the whole file");
            }
            split(skipLine());
        } while (fields.isEmpty());
    }

    /** Passes over a line of free text, which may be empty. */
    String skipLine() {
        int end = text.indexOf('\n', position);
        end = end < 0 ? text.length() : end;
        line++;
        if (end - position > Lines.LONGEST) {
            throw Lines.tooLong(source, line);
        }
        String skipped = text.substring(Math.min(position, end), end).strip();
        position = end + 1;
        return skipped;
    }

    /** Whether the next line holds a setting of the whole system or ends those, in place of a bus. */
    boolean isAtSettings() {
        return Pattern.compile("(?:\\h*+(?:@![^\\n]*+)?\\n){0,20}+\\h*+(?:\\p{Alpha}|0\\h*+[/\\n])")
                .matcher(text)
                .region(Math.min(position, text.length()), text.length())
                .lookingAt();
    }

    /** Runs an action at the first line of each record of a section, up to the 0 that ends it or the Q that ends all. */
    void section(Runnable action) {
        while (!hasEnded) {
            next();
            hasEnded = text(0).equalsIgnoreCase("Q");
            if (hasEnded || text(0).equals("0")) {
                endOfLast = comment.toUpperCase(Locale.ROOT);
                return;
            }
            action.run();
        }
    }

    /** What the comment at the end of the last section says begins next; empty if it does not say. */
    String announced() {
        return endOfLast.contains("BEGIN") ? endOfLast.substring(endOfLast.indexOf("BEGIN")) : "";
    }

    /** Whether a record follows. A file may end without its Q, and in comments. */
    boolean hasMore() {
        return !hasEnded
                && !Pattern.compile("(?:\\s|(?:/|@!)[^\\n]*+)*+")
                        .matcher(text)
                        .region(Math.min(position, text.length()), text.length())
                        .matches();
    }

    String text(int field) {
        return field < fields.size() ? fields.get(field) : "";
    }

    double number(int field, String name, double otherwise) {
        return text(field).isEmpty() ? otherwise : Numbers.of(text(field), name, at()::fault);
    }

    /** A minus sign marks the metered end. */
    String bus(int field) {
        if (!text(field).matches("[-+]?\\d{1,9}")) {
            throw at().fault("a bus is given as '" + text(field)
                    + "'; give its number, by saving the case with numbers in place of names");
        }
        return Integer.toString(Math.abs(Integer.parseInt(text(field))));
    }

    PowerTables.At at() {
        return new PowerTables.At(source, Math.max(1, line));
    }

    private void split(String record) {
        fields.clear();
        comment = "";
        boolean isAfterField = false;
        for (int at = record.startsWith("@!") ? record.length() : 0; at < record.length(); at++) {
            char c = record.charAt(at);
            if (c == '/') {
                comment = record.substring(at + 1);
                return;
            } else if (c == ',') {
                if (!isAfterField) {
                    fields.add("");
                }
                isAfterField = false;
            } else if (c > ' ') {
                at = field(record, at);
                isAfterField = true;
            }
        }
    }

    /** Adds the field that starts here, and returns the place of its last character. */
    private int field(String record, int start) {
        char quote = record.charAt(start);
        int end = start;
        if (quote == '\'' || quote == '"') {
            // A name may hold its own quotation mark, as in 'ST JOHN'S'.
            do {
                end = record.indexOf(quote, end + 1);
            } while (end >= 0 && end + 1 < record.length() && !endsField(record.charAt(end + 1)));
            if (end < 0) {
                throw at().fault("a quotation mark is never closed; close it");
            }
            fields.add(record.substring(start + 1, end).strip());
            return end;
        }
        while (end + 1 < record.length() && !endsField(record.charAt(end + 1))) {
            end++;
        }
        fields.add(record.substring(start, end + 1));
        return end;
    }

    private static boolean endsField(char c) {
        return c <= ' ' || c == ',' || c == '/';
    }
}
