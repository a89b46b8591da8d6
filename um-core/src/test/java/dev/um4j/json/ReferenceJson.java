package dev.um4j.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.um4j.json.internal.ReferenceNumber;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The plain way to parse and canonicalise: the JDK's strict UTF-8, Jackson's tree, and RFC 8785 read literally. */
final class ReferenceJson {
    private static final ObjectMapper JACKSON = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private ReferenceJson() {}

    /** Returns nothing for a document that should be refused. */
    static Optional<String> canonical(byte[] utf8) {
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(utf8)).toString();
            JsonNode tree = JACKSON.readTree(text.startsWith("\ufeff") ? text.substring(1) : text);
            String canonical = write(tree);
            UTF_8.newEncoder().encode(CharBuffer.wrap(canonical)); // throws on a lone surrogate
            return tree.isMissingNode() ? Optional.empty() : Optional.of(canonical);
        } catch (CharacterCodingException | JsonProcessingException | NumberFormatException refused) {
            return Optional.empty();
        }
    }

    private static String write(JsonNode node) {
        if (node.isObject()) {
            Map<String, JsonNode> sorted = new TreeMap<>();
            node.properties().forEach(member -> sorted.put(member.getKey(), member.getValue()));
            StringJoiner members = new StringJoiner(",", "{", "}");
            sorted.forEach((name, value) -> members.add(quote(name) + ":" + write(value)));
            return members.toString();
        }
        if (node.isArray()) {
            StringJoiner elements = new StringJoiner(",", "[", "]");
            node.forEach(element -> elements.add(write(element)));
            return elements.toString();
        }
        if (node.isNumber()) {
            return ReferenceNumber.toString(node.doubleValue());
        }
        return node.isTextual() ? quote(node.textValue()) : node.asText();
    }

    private static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.chars().forEach(c -> {
            int known = "\"\\\b\f\n\r\t".indexOf(c);
            if (known >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(known));
            } else {
                out.append(c < ' ' ? "\\u" + HexFormat.of().toHexDigits((char) c) : String.valueOf((char) c));
            }
        });
        return out.append('"').toString();
    }
}
