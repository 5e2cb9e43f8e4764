package org.netrel.formats.shared;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netrel.api.Source;

/**
 * The nodes or links of a reader that must see them all before it makes a table. Its memory is limited by the {@link
 * TableBudget}.
 */
public final class BoundedList<T> {
    private final Source source;
    private final TableBudget.Allowance allowance = TableBudget.allowance();
    private final long mostKept;
    private @Nullable List<T> items = new ArrayList<>();
    private int size;

    public BoundedList(Source source, int bytesEach) {
        this.source = source;
        mostKept = allowance.bytes() / bytesEach;
    }

    public void add(int line, T item) {
        if (++size > BoundedTable.MOST_ROWS) {
            throw BoundedTable.tooManyRows(source, line);
        }
        if (size > mostKept) {
            items = null;
        }
        if (items != null) {
            items.add(item);
        }
    }

    public int size() {
        return size;
    }

    /** All the items, once the last has been added. */
    public List<T> complete() {
        if (items == null) {
            throw allowance.readAgain();
        }
        return items;
    }
}
