package dev.um4j.crypto.internal.keys;

import dev.um4j.crypto.KeyFormatException;
import java.util.Base64;
import java.util.Map;

/** Ed25519 keys as JSON Web Keys (RFC 8037). */
final class Jwk {
    private Jwk() {}

    static KeyMaterial read(String text) throws KeyFormatException {
        Map<String, String> members = JsonMembers.read(text);
        if (!members.containsKey("kty")) {
            throw new KeyFormatException(
                    members.containsKey("keys")
                            ? "this is a JWK set; put the one key to use in a file of its own"
                            : "this JSON is not a JWK, as it has no \"kty\" member; give a key file");
        }
        String kind = members.get("kty").equals("OKP") ? members.getOrDefault("crv", "") : members.get("kty");
        if (!kind.equals("Ed25519") || !members.get("kty").equals("OKP")) {
            throw Refusals.otherAlgorithm(
                    switch (kind) {
                        case "RSA", "EC", "X25519", "X448", "Ed448" -> "an " + kind;
                        case "oct" -> "a symmetric";
                        default -> "an unknown kind of";
                    });
        }
        if (!members.containsKey("d")) {
            return KeyMaterial.ofPublic(key(members, "x"));
        }
        return KeyMaterial.ofPrivate(key(members, "d"), members.containsKey("x") ? key(members, "x") : null);
    }

    private static byte[] key(Map<String, String> members, String name) throws KeyFormatException {
        byte[] key;
        try {
            key = Base64.getUrlDecoder().decode(members.getOrDefault(name, ""));
        } catch (IllegalArgumentException e) {
            throw Refusals.damaged("JWK", "\"" + name + "\" is not base64url");
        }
        if (key.length != KeyMaterial.LENGTH) {
            throw Refusals.damaged("JWK", "\"" + name + "\" is missing or is not 32 bytes long");
        }
        return key;
    }
}
