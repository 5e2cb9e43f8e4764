package org.netrel.formats.power;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/** A row of a matrix that is written out in a MATLAB file. Columns count from 1, as they do there. */
final class MatlabRow {
    private static final int MOST_DIGITS = 400;

    private final Source source;
    private final int line;
    private final String matrix;

    /** Where each cell starts and ends in the matrix. A string for each would not fit a million rows in 1 GB. */
    private final int[] spans;

    private MatlabRow(Source source, int line, String matrix, int[] spans) {
        this.source = source;
        this.line = line;
        this.matrix = matrix;
        this.spans = spans;
    }

    /** The rows between a statement's brackets, each with the same number of columns and at least {@code least}. */
    static List<MatlabRow> matrix(Source source, MatlabStatement statement, int least) {
        String text = statement.text();
        List<MatlabRow> rows = new ArrayList<>();
        int[] spans = new int[64];
        int used = 0;
        int line = statement.line();
        int start = text.indexOf('[') + 1;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean endsRow = c == ';' || c == '\n' || c == ']';
            if (endsRow || c <= ' ' || c == ',') {
                if (at > start) {
                    spans = used < spans.length ? spans : Arrays.copyOf(spans, 2 * used);
                    spans[used++] = start;
                    spans[used++] = at;
                }
                start = at + 1;
            }
            if (endsRow && used > 0) {
                rows.add(new MatlabRow(source, line, text, Arrays.copyOf(spans, used)));
                used = 0;
            }
            line += c == '\n' || c == MatlabStatement.CONTINUED ? 1 : 0;
        }
        for (MatlabRow row : rows) {
            row.checkWidth(least, rows.get(0).width());
        }
        return rows;
    }

    int line() {
        return line;
    }

    String text(int column) {
        return matrix.substring(spans[2 * column - 2], spans[2 * column - 1]);
    }

    BigDecimal number(int column, String name) {
        String text = text(column);
        try {
            BigDecimal number = text.length() <= MOST_DIGITS ? new BigDecimal(text) : null;
            if (number != null && Math.abs((long) number.scale()) <= MOST_DIGITS) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw fault(name + " '" + text + "' is not a number; write its value, since expressions are not run");
        }
        throw fault(name + " '" + text + "' has too many digits; round it");
    }

    InputException fault(String fault) {
        return new InputException(source.place(line), fault);
    }

    int width() {
        return spans.length / 2;
    }

    private void checkWidth(int least, int first) {
        if (width() < least || width() != first) {
            throw fault("this row has " + width() + " columns, where "
                    + (width() < least ? "at least " + least + " are needed" : "the first has " + first)
                    + "; correct it");
        }
        // An operator between spaces joins two cells, which would shift every later column.
        for (int column = 1; column <= width(); column++) {
            String cell = text(column);
            if ("+-*/^:(".indexOf(cell.charAt(cell.length() - 1)) >= 0 || "*/^:)".indexOf(cell.charAt(0)) >= 0) {
                throw fault("this row has an expression at '" + cell + "'; write its value, since none is run");
            }
        }
    }
}
