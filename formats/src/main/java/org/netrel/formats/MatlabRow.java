package org.netrel.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/** A row of a matrix that is written out in a MATLAB file. Columns count from 1, as they do there. */
record MatlabRow(Source source, int line, List<String> cells) {
    private static final int MOST_DIGITS = 400;

    /** The rows between a statement's brackets, each with the same number of columns and at least {@code least}. */
    static List<MatlabRow> matrix(Source source, MatlabStatement statement, int least) {
        String text = statement.text();
        List<MatlabRow> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        int line = statement.line();
        int start = text.indexOf('[') + 1;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean endsRow = c == ';' || c == '\n' || c == ']';
            if (endsRow || c <= ' ' || c == ',') {
                if (at > start) {
                    cells.add(text.substring(start, at));
                }
                start = at + 1;
            }
            if (endsRow && !cells.isEmpty()) {
                rows.add(new MatlabRow(source, line, List.copyOf(cells)));
                cells.clear();
            }
            line += c == '\n' || c == MatlabStatement.CONTINUED ? 1 : 0;
        }
        for (MatlabRow row : rows) {
            row.checkWidth(least, rows.get(0).cells.size());
        }
        return rows;
    }

    String text(int column) {
        return cells.get(column - 1);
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

    private void checkWidth(int least, int first) {
        if (cells.size() < least || cells.size() != first) {
            throw fault("this row has " + cells.size() + " columns, where "
                    + (cells.size() < least ? "at least " + least + " are needed" : "the first has " + first)
                    + "; correct it");
        }
        // An operator between spaces joins two cells, which would shift every later column.
        for (String cell : cells) {
            if ("+-*/^:(".indexOf(cell.charAt(cell.length() - 1)) >= 0 || "*/^:)".indexOf(cell.charAt(0)) >= 0) {
                throw fault("this row has an expression at '" + cell + "'; write its value, since none is run");
            }
        }
    }
}
