package org.netrel.formats.transport;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Lines;

/** The native format of SNDlib, the library of survivable network design problems. */
public final class SndlibFormat extends Format {
    private static final Pattern HEADER = Pattern.compile("(?i)\\s*+\\?SNDlib native format;\\s*+type:\\s*+(\\w++)");
    private static final Pattern NODES = Pattern.compile("(?m)^\\h*+NODES\\h*+\\(\\h*+$");

    /** Called by the service loader. */
    public SndlibFormat() {
        super("sndlib", "An SNDlib network in the native format", "sndlib");
    }

    @Override
    public boolean recognises(Source source) {
        return HEADER.matcher(source.start()).lookingAt()
                || (source.start().contains("NODES")
                        && NODES.matcher(source.start()).find());
    }

    @Override
    protected NetworkTables tables(Source source) {
        return readFile(source);
    }

    private static NetworkTables readFile(Source source) {
        Lines lines = new Lines(source, source.text());
        Matcher header = HEADER.matcher(source.start());
        if (header.lookingAt() && lines.next() && !header.group(1).equalsIgnoreCase("network")) {
            throw lines.fault("this is an SNDlib " + header.group(1) + " file, with no network in it; give the file"
                    + " whose first line says type: network");
        }
        SndlibNetwork network = new SndlibNetwork(source);
        Set<String> sections = new HashSet<>();
        for (List<String> words = next(lines); !words.isEmpty(); words = next(lines)) {
            String section = words.get(0).toUpperCase(Locale.ROOT);
            String rest = String.join("", words.subList(1, words.size()));
            if (!(rest.equals("(") || rest.equals("()")) || !sections.add(section)) {
                throw lines.fault("a new section, such as 'LINKS (', should start here; check the brackets above");
            }
            if (rest.equals("(")) {
                readSection(section, lines, network);
            }
        }
        if (!sections.contains("NODES") || !sections.contains("LINKS")) {
            throw lines.fault("the section NODES or LINKS is missing; check that the file is whole");
        }
        return network.tables(network.seemsGeographical());
    }

    private static void readSection(String section, Lines lines, SndlibNetwork network) {
        for (int depth = 1; depth > 0; ) {
            List<String> words = next(lines);
            if (words.isEmpty()) {
                throw lines.fault("the file ends inside " + section + "; it may have been cut short");
            }
            for (String word : words) {
                depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
            }
            if (words.equals(List.of(")"))) {
                continue;
            }
            if (section.equals("NODES")) {
                readNode(words, lines, network);
            } else if (section.equals("DEMANDS") && words.size() > 4 && hasPair(words)) {
                network.addDemand(lines.number(), words.get(2), words.get(3));
            } else if (section.equals("LINKS")) {
                if (words.size() < 9 || !hasPair(words) || depth != 1) {
                    throw lines.fault("this is not a link; write ID ( SOURCE TARGET ), four numbers and ( MODULES )");
                }
                network.addLink(lines.number(), words.get(0), words.get(2), words.get(3), words.get(5));
            }
        }
    }

    private static void readNode(List<String> words, Lines lines, SndlibNetwork network) {
        if (words.size() == 1) {
            network.addNode(lines.number(), words.get(0), "", "");
        } else if (words.size() == 5 && hasPair(words)) {
            network.addNode(lines.number(), words.get(0), words.get(2), words.get(3));
        } else {
            throw lines.fault("this is not a node; write ID ( LONGITUDE LATITUDE ), or ID alone");
        }
    }

    private static boolean hasPair(List<String> words) {
        return words.get(1).equals("(") && words.get(4).equals(")");
    }

    private static List<String> next(Lines lines) {
        while (lines.next()) {
            if (!lines.text().startsWith("#")) {
                return Lines.words(lines.text().replace("(", " ( ").replace(")", " ) "));
            }
        }
        return List.of();
    }
}
