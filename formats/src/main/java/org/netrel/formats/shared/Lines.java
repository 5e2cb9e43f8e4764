package org.netrel.formats.shared;

import java.util.ArrayList;
import java.util.List;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/** A cursor over the lines that are not blank, for formats with one record on each. */
public final class Lines {
    public static final int LONGEST = 1_000_000;

    private final Source source;
    private final String text;
    private int position;
    private int number;
    private String line = "";

    public Lines(Source source, String text) {
        this.source = source;
        this.text = text;
    }

    /** The whole lines among the first few thousand characters. */
    public static Lines atStart(Source source) {
        String start = source.start();
        boolean whole = start.length() == source.text().length();
        return new Lines(source, whole ? start : start.substring(0, start.lastIndexOf('\n') + 1));
    }

    public boolean next() {
        while (position < text.length()) {
            int end = text.indexOf('\n', position);
            end = end < 0 ? text.length() : end;
            number++;
            if (end - position > LONGEST) {
                throw tooLong(source, number);
            }
            line = text.substring(position, end).replace('\u00A0', ' ').strip();
            position = end + 1;
            if (!line.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public String text() {
        return line;
    }

    public int number() {
        return Math.max(1, number);
    }

    public InputException fault(String fault) {
        return new InputException(source.place(number()), fault);
    }

    /** The parts between runs of white space. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            if (end == text.length() || text.charAt(end) <= ' ') {
                if (end > start) {
                    words.add(text.substring(start, end));
                }
                start = end + 1;
            }
        }
        return words;
    }

    public static InputException tooLong(Source source, int line) {
        return new InputException(
                source.place(line), "this line is longer than a million characters; put each record on its own line");
    }
}
