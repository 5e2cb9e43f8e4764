package org.netrel.report.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A picture for inline SVG: shapes in painting order, text above them, and a legend. */
public record Figure(
        String caption, int height, String style, List<Shape> shapes, List<Label> labels, Set<Shape> legend) {
    public static final int WIDTH = 800;

    /** An SVG path, with its tooltip or its words in the legend. */
    record Shape(String style, String path, String text, String part, String members) {
        Shape(String style, String path, String text) {
            this(style, path, text, "", "");
        }
    }

    record Label(String style, String x, String y, String text) {}

    public record Point(double x, double y) {
        public Point plus(double right, double down) {
            return new Point(x + right, y + down);
        }

        @Override
        public String toString() {
            return coordinate(x) + " " + coordinate(y);
        }
    }

    /** The outlines that mark a point. */
    public enum Marker {
        DISC,
        SQUARE,
        DIAMOND;

        public String at(Point centre, double radius) {
            String r = coordinate(radius);
            Point left = centre.plus(-radius, 0);
            return switch (this) {
                case DISC ->
                    "M" + left + "A" + r + " " + r + " 0 0 0 " + centre.plus(radius, 0) + "A" + r + " " + r + " 0 0 0 "
                            + left + "Z";
                case SQUARE ->
                    line(List.of(
                                    centre.plus(-radius, -radius), centre.plus(radius, -radius),
                                    centre.plus(radius, radius), centre.plus(-radius, radius)))
                            + "Z";
                case DIAMOND ->
                    line(List.of(
                                    centre.plus(-1.3 * radius, 0), centre.plus(0, -1.3 * radius),
                                    centre.plus(1.3 * radius, 0), centre.plus(0, 1.3 * radius)))
                            + "Z";
            };
        }
    }

    public Figure(String caption, int height, String style) {
        this(caption, height, style, new ArrayList<>(), new ArrayList<>(), new LinkedHashSet<>());
    }

    static String coordinate(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String line(List<Point> points) {
        return "M" + String.join("L", points.stream().map(Point::toString).toList());
    }

    public void draw(String style, String path, String tooltip) {
        shapes.add(new Shape(style, path, tooltip));
    }

    /** Draws a link or a node, which has this number as a component. */
    public void draw(String shapeStyle, String path, String tooltip, int component) {
        shapes.add(new Shape(shapeStyle, path, tooltip, Integer.toString(component), ""));
    }

    public void write(String style, Point at, String text) {
        labels.add(new Label(style, coordinate(at.x()), coordinate(at.y()), text));
    }

    public void explainLine(String style, String meaning) {
        legend.add(new Shape(style, "M2 8H22", meaning));
    }

    public void explainMarker(String style, Marker marker, String meaning) {
        legend.add(new Shape(style, marker.at(new Point(12, 8), 5), meaning));
    }

    /** Adds a component that is not drawn, but stands for some that are. */
    public void group(int component, String name, IntStream members) {
        shapes.add(new Shape(
                "group",
                "",
                name,
                Integer.toString(component),
                members.mapToObj(Integer::toString).collect(Collectors.joining(" "))));
    }
}
