package org.netrel.formats.graphs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.netrel.api.InputException;
import org.netrel.api.NetworkTables;
import org.netrel.api.Source;
import org.netrel.formats.shared.Format;
import org.netrel.formats.shared.Remarks;
import org.netrel.formats.shared.Xml;

/** Drawings of draw.io (diagrams.net), packed or plain. The shapes that have a connector are the nodes, and every connector is two-way. */
public final class DrawioFormat extends Format {
    private static final Pattern ROOT = Pattern.compile("(?:<[?!][^>]*+>\\s*+){0,20}+<(?:mxfile|mxGraphModel)[\\s>]");

    /** What all packed pages may unpack to. No drawing comes near it, and a small heap can hold it. */
    private static final int MOST_BYTES = 64 << 20;

    /** Called by the service loader. */
    public DrawioFormat() {
        super("drawio", "A draw.io drawing: its connectors, and the shapes that they join", "drawio");
    }

    @Override
    public boolean recognises(Source source) {
        return source.start().contains("<mx")
                && ROOT.matcher(source.start().stripLeading()).lookingAt();
    }

    @Override
    protected NetworkTables tables(Source source) {
        Xml xml = new Xml(source);
        if (!xml.nextChild() || !xml.name().matches("mxfile|mxGraphModel")) {
            throw xml.fault("this is not a draw.io drawing; save it as a .drawio file");
        }
        List<DrawioPage> pages = new ArrayList<>();
        if (xml.name().equals("mxGraphModel")) {
            pages.add(new DrawioPage("", xml, 0));
        }
        for (int left = MOST_BYTES; xml.depth() > 0 && xml.nextChild(); ) {
            String name = xml.attribute("name");
            int line = xml.line();
            if (xml.nextChild()) {
                pages.add(new DrawioPage(name, xml, 0));
                xml.text();
            } else if (!xml.textBefore().isBlank()) {
                byte[] bytes = unpacked(xml.textBefore(), left, xml);
                left -= bytes.length;
                pages.add(packedPage(source, name, bytes, line));
            }
        }
        List<DrawioPage> drawn =
                pages.stream().filter(DrawioPage::hasConnectors).toList();
        if (drawn.isEmpty()) {
            throw new InputException(
                    source.place(1),
                    "this drawing has no connectors, and so no links; join its shapes with connectors");
        }
        Remarks remarks = new Remarks();
        if (drawn.size() > 1) {
            remarks.doubt(
                    "pages",
                    drawn.get(1).line(),
                    "only the page '" + drawn.get(0).name() + "' was read, and '"
                            + drawn.get(1).name()
                            + "' has connectors too; draw the network on one page, and put that first");
        }
        return drawn.get(0).tables(source, remarks);
    }

    private static DrawioPage packedPage(Source source, String name, byte[] bytes, int line) {
        try {
            String text = new String(bytes, StandardCharsets.UTF_8);
            Xml page = Xml.part(
                    source,
                    (text.startsWith("<") ? text : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8))
                            .getBytes(StandardCharsets.UTF_8));
            if (page.nextChild()) {
                return new DrawioPage(name, page, line);
            }
        } catch (IllegalArgumentException | InputException damaged) {
            // Its lines are not the file's, so the fault is given at the page.
        }
        throw new InputException(
                source.place(line), "this page is damaged; open the drawing in draw.io, and save it again");
    }

    /** A page is deflated, and then written in Base64. */
    private static byte[] unpacked(String packed, int most, Xml xml) {
        Inflater inflater = new Inflater(true);
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(packed)), inflater)) {
            byte[] bytes = in.readNBytes(most + 1);
            if (bytes.length > most) {
                throw xml.fault(
                        "the pages unpack to more than 64 MB; remove embedded pictures, or save the network's page by itself");
            }
            return bytes;
        } catch (IOException | IllegalArgumentException e) {
            throw xml.fault("this page cannot be unpacked; open the drawing in draw.io, and save it again");
        } finally {
            inflater.end();
        }
    }
}
