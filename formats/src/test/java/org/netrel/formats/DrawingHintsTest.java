package org.netrel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netrel.formats.FormatsTest.read;
import static org.netrel.formats.FormatsTest.rows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.NetworkTables;
import org.netrel.formats.graphs.DotFormat;
import org.netrel.formats.graphs.GmlFormat;
import org.netrel.formats.graphs.GraphMlFormat;

class DrawingHintsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            graphml | <PolyLineEdge><LineStyle hasColor='false'/></PolyLineEdge>  | true
            graphml | <PolyLineEdge><LineStyle color='#FFCC0000'/></PolyLineEdge> | true
            graphml | <PolyLineEdge visible='false'/>                             | true
            graphml | <PolylineEdgeStyle stroke='#00FFFFFF'/>                     | true
            graphml | <PolyLineEdge><LineStyle color='#000000'/></PolyLineEdge>   | false
            graphml | <EdgeLabel visible='false' hasColor='false'/>               | false
            gml     | graphics [ fill "#00000000" ]                               | true
            gml     | graphics [ visible 0 ]                                      | true
            gml     | graphics [ fill "#000000" ] LabelGraphics [ visible 0 ]     | false
            dot     | color=transparent                                           | true
            dot     | penwidth=0                                                  | true
            dot     | color="#ff0000", penwidth=0.5                               | false
            """)
    void aHiddenEdgeIsMarkedInvisible(String format, String drawing, boolean hidden) {
        assertThat(rows(edge(format, false, drawing).links()).get(0).contains("style=invis"))
                .isEqualTo(hidden);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dot     | false | dir=forward                                 | two-way
            dot     | false | dir=back                                    | two-way
            dot     | false | dir=both, arrowtail=none                    | two-way
            dot     | true  | arrowhead=none                              | one-way
            dot     | true  | dir=both                                    | one-way
            dot     | true  | dir=back                                    | one-way
            graphml | false | <Arrows source='none' target='standard'/>   | two-way
            gml     | false | graphics [ targetArrow "standard" ]         | two-way
            gml     | false | graphics [ arrow "last" ]                   | two-way
            gml     | true  | graphics [ arrow "none" ]                   | one-way
            """)
    void arrowheadsThatDisagreeGetANote(String format, boolean directed, String drawing, String called) {
        assertThat(edge(format, directed, drawing).notes())
                .singleElement()
                .asString()
                .contains("calls " + called);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dot     | false | dir=both
            dot     | false | arrowhead=normal
            dot     | false | dir=forward, directed=true
            dot     | true  | dir=both, arrowtail=none
            graphml | false | <Arrows source='none' target='none'/>
            graphml | true  | <Arrows source='none' target='standard'/>
            gml     | true  | graphics [ width 2 ]
            gml     | true  | graphics [ targetArrow "standard" ]
            """)
    void arrowheadsThatAgreeGetNone(String format, boolean directed, String drawing) {
        assertThat(edge(format, directed, drawing).notes()).isEmpty();
    }

    private static NetworkTables edge(String format, boolean directed, String drawing) {
        return switch (format) {
            case "dot" ->
                read(new DotFormat(), (directed ? "digraph { a -> b [" : "graph { a -- b [") + drawing + "] }");
            case "gml" ->
                read(new GmlFormat(), "graph [ edge [ source 1 target 2 " + drawing + " ] directed " + directed + " ]");
            default ->
                read(
                        new GraphMlFormat(),
                        "<graphml><graph edgedefault='" + (directed ? "" : "un")
                                + "directed'><edge source='a' target='b'>" + "<data key='g'>" + drawing
                                + "</data></edge></graph></graphml>");
        };
    }
}
