package org.netrel.formats.shared;

import java.util.ArrayList;
import java.util.List;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/** Splits text into the records of RFC 4180, with any delimiter and with spaces allowed around quotes. */
public final class CsvRecords {
    private final Source source;
    private final String text;
    private final char delimiter;
    private final List<String> cells = new ArrayList<>();
    private int position;
    private int nextLine = 1;
    private int line;
    private boolean hashed;

    public CsvRecords(Source source, String text, char delimiter) {
        this.source = source;
        this.text = text;
        this.delimiter = delimiter;
    }

    /** Moves to the next record that has anything in it. */
    public boolean next() {
        while (position < text.length()) {
            cells.clear();
            line = nextLine;
            skipSpaces();
            hashed = peek() == '#' && delimiter != '#';
            int start = position;
            char end;
            do {
                skipSpaces();
                cells.add(peek() == '"' ? quoted() : plain());
                end = peek();
                if (++position - start > Lines.LONGEST) {
                    throw Lines.tooLong(source, line);
                }
            } while (end == delimiter);
            nextLine++;
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
                cells.remove(cells.size() - 1);
            }
            if (!cells.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The record's cells up to the last that is not blank. The next record reuses the list. */
    public List<String> cells() {
        return cells;
    }

    public int line() {
        return line;
    }

    /** Whether the record starts with a {@code #} outside quotes. */
    public boolean isHashed() {
        return hashed;
    }

    private String plain() {
        int start = position;
        while (peek() != delimiter && peek() != '\n') {
            position++;
        }
        return text.substring(start, position).strip();
    }

    private String quoted() {
        StringBuilder cell = new StringBuilder();
        while (peek() == '"') {
            int close = text.indexOf('"', position + 1);
            if (close < 0) {
                throw new InputException(source.place(line), "a quotation mark is never closed; close or remove it");
            }
            cell.append(text, position + 1, close);
            position = close + 1;
            if (peek() == '"') {
                cell.append('"');
            }
        }
        skipSpaces();
        if (peek() != delimiter && peek() != '\n') {
            throw new InputException(
                    source.place(line),
                    "text follows a closing quotation mark; quote the whole cell, and double any marks inside it");
        }
        for (int i = cell.indexOf("\n"); i >= 0; i = cell.indexOf("\n", i + 1)) {
            nextLine++;
        }
        return cell.toString().strip();
    }

    private void skipSpaces() {
        while (peek() != delimiter && (peek() == ' ' || peek() == '\t')) {
            position++;
        }
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : '\n';
    }
}
