package dev.um4j.crypto.jwe;

import dev.um4j.crypto.KeyFormatException;
import dev.um4j.crypto.internal.keys.Refusals;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** X25519 and P-256 keys as JSON Web Keys (RFC 8037 and RFC 7518). */
final class AgreementJwk {
    private static final int COORDINATE_LENGTH = 32;
    private static final String UNCOMPRESSED = "04";

    private AgreementJwk() {}

    static AgreementKeyFile read(Map<String, ?> members) throws KeyFormatException {
        Curve curve = switch (members.get("kty") + " " + members.get("crv")) {
            case "OKP X25519" -> Curve.X25519;
            case "EC P-256" -> Curve.P256;
            case "OKP Ed25519" -> throw AgreementKeyFile.signingKey();
            default -> throw AgreementKeyFile.otherKind();
        };
        if ("sig".equals(members.get("use"))) {
            throw new KeyFormatException("this JWK is marked for signatures; use a separate key for encryption");
        }
        String kid = members.get("kid") instanceof String name && !name.isEmpty() ? name : null;
        try {
            RecipientKey stated = new RecipientKey(curve, point(curve, members), kid);
            if (!members.containsKey("d")) {
                return new AgreementKeyFile(stated, null);
            }
            DecryptionKey key = new DecryptionKey(curve, bytes(members, "d"), kid);
            if (!key.recipientKey().equals(stated)) {
                throw Refusals.damaged("JWK", "its public half does not belong to its private half");
            }
            return AgreementKeyFile.of(key);
        } catch (IllegalArgumentException e) {
            throw AgreementKeyFile.unusable("JWK", curve);
        }
    }

    static Map<String, Object> write(RecipientKey key) {
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        Map<String, Object> jwk = new LinkedHashMap<>();
        byte[] point = key.point();
        jwk.put("kty", key.curve() == Curve.X25519 ? "OKP" : "EC");
        jwk.put("crv", key.curve().id());
        if (key.curve() == Curve.X25519) {
            jwk.put("x", base64.encodeToString(point));
        } else {
            jwk.put("x", base64.encodeToString(Arrays.copyOfRange(point, 1, 1 + COORDINATE_LENGTH)));
            jwk.put("y", base64.encodeToString(Arrays.copyOfRange(point, 1 + COORDINATE_LENGTH, point.length)));
        }
        return jwk;
    }

    private static byte[] point(Curve curve, Map<String, ?> members) {
        byte[] x = bytes(members, "x");
        return curve == Curve.X25519
                ? x
                : CurveMath.prefixed(UNCOMPRESSED + HexFormat.of().formatHex(x), bytes(members, "y"));
    }

    private static byte[] bytes(Map<String, ?> members, String name) {
        byte[] bytes = Base64.getUrlDecoder().decode(members.get(name) instanceof String text ? text : "");
        if (bytes.length != COORDINATE_LENGTH) {
            throw new IllegalArgumentException();
        }
        return bytes;
    }
}
