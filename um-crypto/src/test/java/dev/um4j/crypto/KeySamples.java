package dev.um4j.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.um4j.crypto.internal.keys.Pem;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** One key in every format that is read. */
final class KeySamples {
    static final byte[] SEED = Signed.bytes(new Random(7), 32);
    static final VerifyingKey PUBLIC = SigningKey.fromSeed(SEED).verifyingKey();
    static final String SEED_HEX = HexFormat.of().formatHex(SEED);
    static final String PUBLIC_HEX = HexFormat.of().formatHex(PUBLIC.raw());

    static final byte[] PKCS8 = der("302e020100300506032b657004220420" + SEED_HEX);
    static final String PRIVATE_PEM = Pem.write("PRIVATE KEY", PKCS8);
    static final String PUBLIC_JWK = "{\"kty\":\"OKP\",\"crv\":\"Ed25519\",\"x\":\"" + base64url(PUBLIC.raw()) + "\"}";
    static final String PRIVATE_JWK = PUBLIC_JWK.replace("}", ",\"d\":\"" + base64url(SEED) + "\"}");

    static final List<String> PRIVATE_TEXTS = List.of(
            PRIVATE_PEM,
            Pem.write("PRIVATE KEY", pkcs8Version2(PUBLIC_HEX)),
            "Bag Attributes\n  friendlyName: clé\n" + PRIVATE_PEM + "trailing words\n",
            Pem.write("CERTIFICATE", new byte[9]) + PRIVATE_PEM + PUBLIC.pem(),
            PRIVATE_PEM.replace("\n", "\\n"),
            PRIVATE_JWK,
            PRIVATE_JWK.replace("{", "{\n \"key_ops\": [\"sign\", {}], \"ext\": true, \"n\": -1.5e3,\n"),
            PRIVATE_JWK.replace("kty", "\\u006bty"));
    static final List<String> PUBLIC_TEXTS =
            List.of(PUBLIC.pem(), PUBLIC_JWK, PUBLIC.didKey() + "\n", PUBLIC.didKey() + "#key-1");
    static final List<byte[]> PRIVATE_DERS = List.of(
            PKCS8,
            pkcs8Version2(PUBLIC_HEX),
            der("3053020101300506032b657004220420" + SEED_HEX + "a000812100" + PUBLIC_HEX),
            der("3053020101300506032b657004220420" + SEED_HEX + "a123032100" + PUBLIC_HEX));

    private KeySamples() {}

    static List<byte[]> all() {
        return Stream.of(
                        PRIVATE_TEXTS.stream().map(text -> text.getBytes(UTF_8)),
                        PUBLIC_TEXTS.stream().map(text -> text.getBytes(UTF_8)),
                        PRIVATE_DERS.stream(),
                        Stream.of(PUBLIC.spki()))
                .flatMap(samples -> samples)
                .toList();
    }

    static byte[] pkcs8Version2(String publicHex) {
        return der("3051020101300506032b657004220420" + SEED_HEX + "812100" + publicHex);
    }

    static byte[] der(String hex) {
        return HexFormat.of().parseHex(hex);
    }

    static String base64url(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
