package org.netrel.formats.shared;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.netrel.api.InputException;
import org.netrel.api.Source;

/** A cursor over the elements of an XML file. It reads no DTD, so it knows no entity but XML's own five. */
public final class Xml {
    private static final int DEEPEST = 100;

    /**
     * The parser's limits, where 0 is none. Their defaults depend on the JDK and its settings: from 24 on it allows only
     * 100,000 escapes such as that of an ampersand. With no DTD nothing can expand, and the depth is checked here.
     */
    private static final Map<String, String> LIMITS = Map.of(
            "jdk.xml.totalEntitySizeLimit", "0",
            "jdk.xml.maxGeneralEntitySizeLimit", "0",
            "jdk.xml.maxElementDepth", "0",
            "jdk.xml.maxParameterEntitySizeLimit", "1000000",
            "jdk.xml.entityExpansionLimit", "64000",
            "jdk.xml.entityReplacementLimit", "3000000",
            "jdk.xml.elementAttributeLimit", "10000",
            "jdk.xml.maxXMLNameLimit", "1000");

    private final Source source;
    private final int blankLines;
    private final XMLStreamReader reader;
    private final StringBuilder text = new StringBuilder();
    private int depth;

    public Xml(Source source) {
        this(source, source.text().stripLeading());
    }

    private Xml(Source source, String content) {
        this(source, new StringReader(content), (int) source.text()
                .chars()
                .limit(source.text().length() - (long) content.length())
                .filter(c -> c == '\n')
                .count());
    }

    private Xml(Source source, Reader content, int blankLines) {
        this.source = source;
        this.blankLines = blankLines;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        LIMITS.forEach(factory::setProperty);
        try {
            reader = factory.createXMLStreamReader(content);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** A part of an archive, in UTF-8. */
    public static Xml part(Source source, byte[] bytes) {
        int mark = bytes.length >= 3 && bytes[0] == (byte) 0xEF ? 3 : 0;
        ByteArrayInputStream in = new ByteArrayInputStream(bytes, mark, bytes.length - mark);
        return new Xml(source, new InputStreamReader(in, StandardCharsets.UTF_8), 0);
    }

    /** Enters the next child of the open element, or leaves that element if it has no more. */
    public boolean nextChild() {
        text.setLength(0);
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > DEEPEST) {
                        throw fault("elements are nested more than " + DEEPEST + " deep; flatten them");
                    }
                    return true;
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                    return false;
                } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    text.append(reader.getText());
                }
            }
            return false;
        } catch (XMLStreamException | java.util.MissingResourceException e) {
            // The JDK's parser lacks the messages for some faults in a DTD, and throws the latter.
            throw malformed(e);
        }
    }

    /** Leaves the open element and returns its own text. Each descendant is passed on, by name, with its own. */
    public String text(BiConsumer<String, String> descendants) {
        return text(() -> {}, descendants);
    }

    /** The same, and runs {@code entered} at the start of each descendant, while its attributes can be read. */
    public String text(Runnable entered, BiConsumer<String, String> descendants) {
        return content(entered, descendants).strip();
    }

    public String text() {
        return spacedText().strip();
    }

    /** The text with the white space around it. */
    public String spacedText() {
        return content(() -> {}, (name, content) -> {});
    }

    private String content(Runnable entered, BiConsumer<String, String> descendants) {
        StringBuilder own = new StringBuilder();
        while (nextChild()) {
            own.append(text);
            entered.run();
            descendants.accept(name(), text(entered, descendants));
        }
        return own.append(text).toString();
    }

    /** The text before the element or the end that was met last. */
    public String textBefore() {
        return text.toString();
    }

    /** How many elements are open. */
    public int depth() {
        return depth;
    }

    /** All attributes of the element just entered. */
    public Map<String, String> attributes() {
        Map<String, String> all = new LinkedHashMap<>();
        IntStream.range(0, reader.getAttributeCount())
                .forEach(at -> all.put(reader.getAttributeLocalName(at), reader.getAttributeValue(at)));
        return all;
    }

    public String name() {
        return reader.getLocalName();
    }

    /** An attribute of the element just entered; empty if it has none. */
    public String attribute(String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value.strip();
    }

    public boolean isSet(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    public String required(String name) {
        String value = attribute(name);
        if (value.isEmpty()) {
            throw fault("this <" + name() + "> has no " + name + "; give it one");
        }
        return value;
    }

    public int line() {
        return blankLines + Math.max(1, reader.getLocation().getLineNumber());
    }

    public InputException fault(String fault) {
        return new InputException(source.place(line()), fault);
    }

    private InputException malformed(Exception e) {
        int line = e instanceof XMLStreamException xml && xml.getLocation() != null
                ? xml.getLocation().getLineNumber()
                : 1;
        String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new InputException(source.place(blankLines + Math.max(1, line)), explain(problem.strip()));
    }

    /** The parser marks a limit with a code, which is the same in every language. */
    private static String explain(String problem) {
        if (problem.startsWith("JAXP00010002")) {
            return "an element has more than 10,000 attributes; export fewer";
        }
        if (problem.startsWith("JAXP00010005")) {
            return "the name of an element, attribute or namespace is longer than 1,000 characters; shorten it";
        }
        return "this is not well-formed XML (" + problem + "); repair it or export it again";
    }
}
