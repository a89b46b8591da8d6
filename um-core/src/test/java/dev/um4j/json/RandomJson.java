package dev.um4j.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Writes valid JSON in the many spellings that canonical form has to undo, and sometimes in none of them. */
final class RandomJson {
    private static final int[] CODE_POINTS = {
        'a', 'a', 'a', 'b', 'Z', '1', ' ', '!', '"', '\\', '/', '\n', 0, 0x1F, 0x7F, 0xE9, 0x20AC, 0xD7FF, 0xE000,
        0xFFFF, 0x10000, 0x1F600, 0x10FFFF
    };
    private static final int PLAIN_CODE_POINTS = 8;

    private final Random random;
    private final boolean spaces;
    private final boolean escapes;
    private final boolean sorted;
    private final int alphabet;

    RandomJson(long seed) {
        random = new Random(seed);
        spaces = random.nextBoolean();
        escapes = random.nextBoolean();
        sorted = random.nextBoolean();
        alphabet = random.nextBoolean() ? PLAIN_CODE_POINTS : CODE_POINTS.length;
    }

    String document() {
        return space() + object(3) + space();
    }

    private String value(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 5)) {
            case 0 -> spell(text());
            case 1 -> number();
            case 2 -> List.of("true", "false", "null").get(random.nextInt(3));
            case 3 -> array(depth - 1);
            default -> object(depth - 1);
        };
    }

    private String object(int depth) {
        Set<String> distinct = new TreeSet<>();
        for (int i = random.nextInt(random.nextInt(20) == 0 ? 90 : 6); i > 0; i--) {
            distinct.add((random.nextBoolean() ? "" : "same") + text());
        }
        List<String> names = new ArrayList<>(distinct);
        if (!sorted) {
            Collections.shuffle(names, random);
        }
        StringJoiner members = new StringJoiner(",", "{" + space(), "}");
        names.forEach(name -> members.add(space() + spell(name) + space() + ":" + space() + value(depth) + space()));
        return members.toString();
    }

    private String array(int depth) {
        StringJoiner elements = new StringJoiner(",", "[", space() + "]");
        for (int i = random.nextInt(5); i > 0; i--) {
            elements.add(space() + value(depth) + space());
        }
        return elements.toString();
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(random.nextBoolean() ? 4 : 20); i > 0; i--) {
            text.appendCodePoint(CODE_POINTS[random.nextInt(alphabet)]);
        }
        return text.toString();
    }

    private String spell(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            int known = "\"\\/\n".indexOf(c);
            if (c >= ' ' && c != '"' && c != '\\' && !(escapes && random.nextInt(8) == 0)) {
                out.appendCodePoint(c);
            } else if (known >= 0 && random.nextBoolean()) {
                out.append('\\').append("\"\\/n".charAt(known));
            } else {
                for (char unit : Character.toChars(c)) {
                    out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(unit));
                }
            }
        });
        return out.append('"').toString();
    }

    private String number() {
        String whole = random.nextInt(3) == 0 ? "0" : (1 + random.nextInt(9)) + digits(random.nextInt(20));
        String fraction =
                random.nextBoolean() ? "" : "." + "0".repeat(random.nextInt(8)) + digits(1 + random.nextInt(9));
        String exponent = random.nextInt(4) > 0 ? "" : (random.nextBoolean() ? "e" : "E-") + random.nextInt(250);
        return (random.nextBoolean() ? "-" : "") + whole + fraction + exponent;
    }

    private String digits(int count) {
        StringBuilder digits = new StringBuilder();
        random.ints(count, 0, 10).forEach(digits::append);
        return digits.toString();
    }

    private String space() {
        return spaces && random.nextInt(6) == 0 ? String.valueOf(" \t\r\n".charAt(random.nextInt(4))) : "";
    }
}
