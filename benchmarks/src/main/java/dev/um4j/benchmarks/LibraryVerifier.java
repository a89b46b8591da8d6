package dev.um4j.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.erdtman.jcs.JsonCanonicalizer;

/** The peer: a verifier put together from Jackson, erdtman's JCS and Bouncy Castle, keeping decoded keys. */
final class LibraryVerifier {
    private static final int SPKI_HEADER_BYTES = 12;

    private final ObjectMapper jackson = new ObjectMapper();
    private final Map<String, Ed25519.PublicPoint> keys = new HashMap<>();

    boolean verify(byte[] document, Instant now) throws IOException {
        ObjectNode manifest = (ObjectNode) jackson.readTree(document);
        JsonNode signature = manifest.remove("signature");
        if (now.isAfter(Instant.parse(manifest.get("expiresAt").asText()))) {
            return false;
        }
        Ed25519.PublicPoint key = keys.computeIfAbsent(
                signature.get("publicKeySpkiB64").asText(),
                spki -> Ed25519.validatePublicKeyPartialExport(
                        Base64.getDecoder().decode(spki), SPKI_HEADER_BYTES));
        byte[] input = new JsonCanonicalizer(jackson.writeValueAsString(manifest)).getEncodedUTF8();
        byte[] value = Base64.getUrlDecoder().decode(signature.get("value").asText());
        return Ed25519.verify(value, 0, key, input, 0, input.length);
    }
}
