package org.netrel.report.html;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.netrel.report.description.Words;

/**
 * A report's content, as plain text. Only the templates hold markup, and they escape every value.
 *
 * @param subject the name of the study's file
 * @param doubts about the input, which stand above the answer
 * @param headline the answer in one sentence
 * @param remarks what must be read with it
 */
record Page(
        String title,
        String subject,
        List<String> doubts,
        String headline,
        List<Remark> remarks,
        List<Section> sections) {

    Page {
        sections =
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
    }

    /** A paragraph under the headline, whose tone is a style: plain, good, bad or caution. */
    record Remark(String tone, String text) {}

    String html(Origin origin) {
        UnaryOperator<String> withoutFolders = origin.withoutFolders();
        String script =
                Scripts.of(sections.stream().anyMatch(section -> section.id().equals("network")));
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(text -> Escapers.HTML.escape(Words.printable(withoutFolders.apply(text))))
                .withLoader(name -> new StringReader(resource(name)))
                .compile(resource("page.mustache"))
                .execute(Map.of(
                        "page",
                        this,
                        "date",
                        LocalDate.now(java.time.ZoneId.systemDefault()),
                        "script",
                        script,
                        "hash",
                        Scripts.hash(script)));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
