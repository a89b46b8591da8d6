package dev.um4j.crypto.jwe;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWECryptoParts;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.crypto.impl.ContentCryptoProvider;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jose.util.JSONObjectUtils;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.crypto.SecretKey;

/** Lays a JWE out as the specification's examples do: the algorithms protected, {@code kid} with each recipient. */
final class JweWriter {
    private static final JWEHeader HEADER = new JWEHeader(JWEAlgorithm.ECDH_ES_A256KW, EncryptionMethod.A256GCM);
    private static final String PROTECTED =
            Base64URL.encode("{\"alg\":\"ECDH-ES+A256KW\",\"enc\":\"A256GCM\"}").toString();

    private JweWriter() {}

    static String write(byte[] plaintext, List<RecipientKey> recipients) {
        try {
            return JSONObjectUtils.toJSONString(members(plaintext, recipients));
        } catch (JOSEException e) {
            throw new IllegalStateException("this JVM cannot encrypt with ECDH-ES+A256KW and A256GCM", e);
        }
    }

    private static Map<String, Object> members(byte[] plaintext, List<RecipientKey> recipients) throws JOSEException {
        SecretKey contentKey = ContentCryptoProvider.generateCEK(EncryptionMethod.A256GCM, new SecureRandom());
        List<Object> entries = new ArrayList<>();
        Map<String, Object> jwe = new LinkedHashMap<>();
        jwe.put("protected", PROTECTED);
        jwe.put("recipients", entries);
        for (RecipientKey recipient : recipients) {
            // Nimbus wraps and encrypts in one step. The content is needed once, so later recipients are given none.
            boolean first = entries.isEmpty();
            DecryptionKey ephemeral = DecryptionKey.generate(recipient.curve());
            JWECryptoParts parts = new EcdhEs(ephemeral, contentKey)
                    .encrypt(HEADER, recipient, first ? plaintext : new byte[0], PROTECTED.getBytes(US_ASCII));
            entries.add(entry(recipient, ephemeral.recipientKey(), parts.getEncryptedKey()));
            if (first) {
                jwe.put("iv", parts.getInitializationVector().toString());
                jwe.put("ciphertext", parts.getCipherText().toString());
                jwe.put("tag", parts.getAuthenticationTag().toString());
            }
        }
        return jwe;
    }

    private static Map<String, Object> entry(RecipientKey recipient, RecipientKey ephemeral, Base64URL wrappedKey) {
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("kid", recipient.kid());
        header.put("epk", AgreementJwk.write(ephemeral));
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("header", header);
        entry.put("encrypted_key", wrappedKey.toString());
        return entry;
    }
}
