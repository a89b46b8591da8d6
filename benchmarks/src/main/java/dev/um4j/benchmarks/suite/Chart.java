package dev.um4j.benchmarks.suite;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A line chart in SVG, with evenly spaced labels along the bottom and a logarithmic scale up the side. */
final class Chart {
    private static final int LEFT = 70;
    private static final int RIGHT = 690;
    private static final int TOP = 50;
    private static final int BOTTOM = 320;
    private static final int INSET = 30;

    /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS = List.of("#e69f00", "#0072b2", "#cc79a7", "#009e73");

    private final String title;
    private final String acrossName;
    private final List<String> across;
    private final String upName;
    private final Map<String, List<Double>> lines = new LinkedHashMap<>();

    Chart(String title, String acrossName, List<String> across, String upName) {
        this.title = title;
        this.acrossName = acrossName;
        this.across = across;
        this.upName = upName;
    }

    Chart line(String name, List<Double> values) {
        lines.put(name, values);
        return this;
    }

    void write(Path file) throws IOException {
        List<Double> ticks = ticks();
        List<String> svg = new ArrayList<>();
        svg.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 430' width='720' height='430' font-family='sans-serif' font-size='13' fill='#222'>");
        svg.add("<title>" + title + "</title><rect width='720' height='430' rx='8' fill='#fff'/>");
        svg.add(text(LEFT, 28, "font-size='16' font-weight='bold'", title));
        svg.add(text(-(TOP + BOTTOM) / 2, 18, "text-anchor='middle' transform='rotate(-90)'", upName + " (log scale)"));
        svg.add(text((LEFT + RIGHT) / 2, BOTTOM + 42, "text-anchor='middle'", acrossName));
        for (double tick : ticks) {
            svg.add("<path d='M" + LEFT + " " + y(tick, ticks) + "H" + RIGHT + "' stroke='#ddd'/>");
            svg.add(text(
                    LEFT - 8,
                    y(tick, ticks) + 4,
                    "text-anchor='end'",
                    BigDecimal.valueOf(tick).stripTrailingZeros().toPlainString()));
        }
        for (int i = 0; i < across.size(); i++) {
            svg.add(text(x(i), BOTTOM + 20, "text-anchor='middle'", across.get(i)));
        }
        int number = 0;
        for (Map.Entry<String, List<Double>> line : lines.entrySet()) {
            draw(number++, line.getKey(), line.getValue(), ticks, svg);
        }
        svg.add("</svg>");
        Files.write(file, svg);
    }

    private void draw(int number, String name, List<Double> values, List<Double> ticks, List<String> svg) {
        String colour = COLOURS.get(number);
        StringJoiner points = new StringJoiner(" ");
        for (int i = 0; i < values.size(); i++) {
            int y = y(values.get(i), ticks);
            points.add(x(i) + "," + y);
            svg.add("<circle cx='" + x(i) + "' cy='" + y + "' r='4' fill='" + colour + "'><title>"
                    + Figure.digits(values.get(i)) + "</title></circle>");
        }
        svg.add("<polyline points='" + points + "' fill='none' stroke='" + colour + "' stroke-width='2'/>");
        int left = LEFT + number / 2 * 300;
        int top = BOTTOM + 68 + number % 2 * 22;
        svg.add("<path d='M" + left + " " + top + "h24' stroke='" + colour + "' stroke-width='4'/>"
                + text(left + 32, top + 4, "", name));
    }

    /** Steps of 1, 2, 5, 10 and so on, from below the least value to above the greatest. */
    private List<Double> ticks() {
        List<Double> values =
                lines.values().stream().flatMap(List::stream).sorted().toList();
        Deque<Double> ticks = new ArrayDeque<>();
        for (int step = 0; ticks.size() < 2 || ticks.getLast() < values.get(values.size() - 1); step++) {
            double tick = List.of(1, 2, 5).get(step % 3) * Math.pow(10, Math.floorDiv(step, 3)) / 100;
            if (tick <= values.get(0)) {
                ticks.clear();
            }
            ticks.add(tick);
        }
        return List.copyOf(ticks);
    }

    private int x(int position) {
        return LEFT + INSET + position * (RIGHT - LEFT - 2 * INSET) / (across.size() - 1);
    }

    private static int y(double value, List<Double> ticks) {
        double share = Math.log(value / ticks.get(0)) / Math.log(ticks.get(ticks.size() - 1) / ticks.get(0));
        return (int) Math.round(BOTTOM - share * (BOTTOM - TOP));
    }

    private static String text(int x, int y, String attributes, String content) {
        return "<text x='" + x + "' y='" + y + "' " + attributes + ">" + content + "</text>";
    }
}
