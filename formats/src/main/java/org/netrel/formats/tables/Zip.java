package org.netrel.formats.tables;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/**
 * A zip archive in memory, read by its central directory. The JDK's {@code ZipFile} needs a file, and its
 * {@code ZipInputStream} neither knows sizes beforehand nor takes what streaming writers of workbooks produce.
 */
final class Zip {
    private static final long MOST_UNPACKED = 512L << 20;
    private static final int END_OF_DIRECTORY = 0x06054b50;
    private static final int DIRECTORY_ENTRY = 0x02014b50;
    private static final long IN_ZIP64_FIELD = 0xFFFFFFFFL;

    private final Source source;
    private final ByteBuffer bytes;
    private final Map<String, Entry> entries = new HashMap<>();
    private long unpacked;

    Zip(Source source) {
        this.source = source;
        bytes = source.bytes().order(ByteOrder.LITTLE_ENDIAN);
        try {
            int end = bytes.limit() - 22;
            while (bytes.getInt(end) != END_OF_DIRECTORY) {
                end--;
            }
            int at = bytes.getInt(end + 16);
            if (at == -1) {
                at = (int) bytes.getLong((int) bytes.getLong(end - 12) + 48);
            }
            while (bytes.getInt(at) == DIRECTORY_ENTRY) {
                at = readEntry(at);
            }
        } catch (IndexOutOfBoundsException e) {
            throw damaged(source);
        }
    }

    boolean has(String name) {
        return entries.containsKey(name.toLowerCase(Locale.ROOT));
    }

    /** Refuses parts that are too large together, before the first of them fills the heap. */
    void checkRoomFor(Collection<String> names) {
        long room = MOST_UNPACKED - unpacked;
        for (String name : names) {
            room -= entry(name).size;
            if (room < 0) {
                throw new InputException(
                        source.place(1), "this workbook unpacks to more than 512 MB; save the table alone, as CSV");
            }
        }
    }

    byte[] unpack(String name) {
        checkRoomFor(List.of(name));
        Entry entry = entry(name);
        unpacked += entry.size;
        byte[] content = new byte[(int) entry.size];
        Inflater inflater = new Inflater(true);
        try {
            int start = entry.offset + 30 + unsigned(entry.offset + 26) + unsigned(entry.offset + 28);
            ByteBuffer packed = bytes.slice(start, bytes.limit() - start);
            if (entry.stored) {
                packed.get(0, content);
            } else {
                inflater.setInput(packed);
                inflater.inflate(content);
            }
        } catch (DataFormatException | IndexOutOfBoundsException e) {
            throw damaged(source);
        } finally {
            inflater.end();
        }
        CRC32 checksum = new CRC32();
        checksum.update(content);
        if ((int) checksum.getValue() != entry.checksum) {
            throw damaged(source);
        }
        return content;
    }

    static InputException damaged(Source source) {
        return new InputException(
                source.place(1), "this workbook is damaged or cut short; save it again from the spreadsheet");
    }

    private Entry entry(String name) {
        Entry entry = entries.get(name.toLowerCase(Locale.ROOT));
        if (entry == null || entry.size < 0) {
            throw damaged(source);
        }
        return entry;
    }

    /** Returns where the next entry starts. */
    private int readEntry(int at) {
        byte[] name = new byte[unsigned(at + 28)];
        bytes.get(at + 46, name);
        int extra = at + 46 + name.length;
        int extraEnd = extra + unsigned(at + 30);
        while (extra < extraEnd && unsigned(extra) != 1) {
            extra += 4 + unsigned(extra + 2);
        }
        // Size, packed size and offset, in the order in which a Zip64 field holds those that it replaces.
        int[] fields = {24, 20, 42};
        long[] values = new long[fields.length];
        for (int i = 0; i < fields.length; i++) {
            values[i] = Integer.toUnsignedLong(bytes.getInt(at + fields[i]));
            if (values[i] == IN_ZIP64_FIELD) {
                values[i] = bytes.getLong(extra + 4);
                extra += 8;
            }
        }
        entries.put(
                new String(name, StandardCharsets.UTF_8).replace('\\', '/').toLowerCase(Locale.ROOT),
                new Entry((int) values[2], values[0], unsigned(at + 10) == 0, bytes.getInt(at + 16)));
        return extraEnd + unsigned(at + 32);
    }

    private int unsigned(int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private record Entry(int offset, long size, boolean stored, int checksum) {}
}
