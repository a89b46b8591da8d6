package dev.um4j.crypto.internal.keys;

import dev.um4j.crypto.KeyFormatException;
import java.util.Arrays;
import java.util.HexFormat;

/** Ed25519 keys as SubjectPublicKeyInfo and PKCS#8 (RFC 8410 and RFC 5958). */
public final class Pkix {
    private static final byte[] SPKI_PREFIX = HexFormat.of().parseHex("302a300506032b6570032100");
    private static final byte[] PKCS8_PREFIX = HexFormat.of().parseHex("302e020100300506032b657004220420");
    private static final int ATTRIBUTES = 0xa0;
    private static final int PUBLIC_KEY = 0x81;
    private static final int WRAPPED_PUBLIC_KEY = 0xa1;

    private Pkix() {}

    public static byte[] writeSpki(byte[] key) {
        return join(SPKI_PREFIX, key);
    }

    /** Writes version 1, since many readers refuse version 2. */
    public static byte[] writePkcs8(byte[] seed) {
        return join(PKCS8_PREFIX, seed);
    }

    /** DER allows an Ed25519 key one encoding only, so the parser runs just to explain a refusal. */
    public static byte[] readSpki(byte[] der) throws KeyFormatException {
        int start = SPKI_PREFIX.length;
        if (der.length == start + KeyMaterial.LENGTH && Arrays.equals(der, 0, start, SPKI_PREFIX, 0, start)) {
            return Arrays.copyOfRange(der, start, der.length);
        }
        if (der.length == KeyMaterial.LENGTH) {
            throw new KeyFormatException("this is a bare 32-byte key, not SPKI; export it as SPKI DER (44 bytes)");
        }
        KeyMaterial material = read(der);
        if (material.isPrivate()) {
            throw new KeyFormatException("this is a private key, which must stay secret; give its public half");
        }
        return material.key();
    }

    static KeyMaterial read(byte[] der) throws KeyFormatException {
        Der body = new Der(new Der(der).readLast(Der.SEQUENCE));
        if (body.nextIs(Der.INTEGER)) {
            return readPkcs8(body);
        }
        expectEd25519(body.read(Der.SEQUENCE));
        return KeyMaterial.ofPublic(keyOfBitString(body.readLast(Der.BIT_STRING)));
    }

    private static KeyMaterial readPkcs8(Der body) throws KeyFormatException {
        byte[] version = body.read(Der.INTEGER);
        // PKCS#1 and SEC 1 keys also open with an integer.
        if (body.nextIs(Der.INTEGER) || body.nextIs(Der.OCTET_STRING)) {
            throw Refusals.otherAlgorithm(body.nextIs(Der.INTEGER) ? "an RSA" : "an EC");
        }
        if (version.length != 1 || (version[0] & ~1) != 0) {
            throw Der.damaged("its PKCS#8 version is unknown");
        }
        expectEd25519(body.read(Der.SEQUENCE));
        byte[] seed = new Der(body.read(Der.OCTET_STRING)).readLast(Der.OCTET_STRING);
        if (seed.length != KeyMaterial.LENGTH) {
            throw Der.damaged("its seed is not 32 bytes long");
        }
        if (body.nextIs(ATTRIBUTES)) {
            body.read(ATTRIBUTES);
        }
        byte[] stated = null;
        if (body.nextIs(PUBLIC_KEY)) {
            stated = keyOfBitString(body.read(PUBLIC_KEY));
        } else if (body.nextIs(WRAPPED_PUBLIC_KEY)) {
            // Some writers tag the public half explicitly, though the RFC says implicitly.
            stated = keyOfBitString(new Der(body.read(WRAPPED_PUBLIC_KEY)).readLast(Der.BIT_STRING));
        }
        body.expectEnd();
        return KeyMaterial.ofPrivate(seed, stated);
    }

    private static void expectEd25519(byte[] algorithmIdentifier) throws KeyFormatException {
        Der algorithm = new Der(algorithmIdentifier);
        if (!algorithm.nextIs(Der.OID)) {
            throw new KeyFormatException("this DER is not a key; if it is a certificate,"
                    + " extract the key with `openssl x509 -inform der -in FILE -pubkey -noout`");
        }
        String oid = HexFormat.of().formatHex(algorithm.read(Der.OID));
        if (oid.startsWith("2a864886f70d0105") || oid.startsWith("2a864886f70d010c")) { // PKCS#5 and PKCS#12 ciphers
            throw Refusals.encrypted();
        }
        switch (oid) {
            case "2b6570" -> algorithm.expectEnd();
            case "2b656e" -> throw Refusals.otherAlgorithm("an X25519");
            case "2b656f" -> throw Refusals.otherAlgorithm("an X448");
            case "2b6571" -> throw Refusals.otherAlgorithm("an Ed448");
            case "2a8648ce3d0201" -> throw Refusals.otherAlgorithm("an EC");
            case "2a864886f70d010101", "2a864886f70d01010a" -> throw Refusals.otherAlgorithm("an RSA");
            default -> throw Refusals.otherAlgorithm("an unknown kind of");
        }
    }

    private static byte[] keyOfBitString(byte[] content) throws KeyFormatException {
        if (content.length != 1 + KeyMaterial.LENGTH || content[0] != 0) {
            throw Der.damaged("its public key is not 32 bytes long");
        }
        return Arrays.copyOfRange(content, 1, content.length);
    }

    private static byte[] join(byte[] prefix, byte[] key) {
        byte[] der = Arrays.copyOf(prefix, prefix.length + key.length);
        System.arraycopy(key, 0, der, prefix.length, key.length);
        return der;
    }
}
