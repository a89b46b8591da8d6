package dev.um4j.crypto;

import java.util.List;
import java.util.Random;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/** A signature with Bouncy Castle's verdict on it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Signed(String kind, byte[] key, byte[] message, byte[] signature, boolean valid) {
    public static Signed of(String kind, byte[] key, byte[] message, byte[] signature) {
        boolean valid = signature.length == 64 && Ed25519.verify(signature, 0, key, 0, message, 0, message.length);
        return new Signed(kind, key, message, signature, valid);
    }

    public static Signed by(SigningKey key, Random random) {
        byte[] message = bytes(random, random.nextInt(200));
        return new Signed("honest", key.verifyingKey().raw(), message, key.sign(message), true);
    }

    public static byte[] bytes(Random random, int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    public static boolean[] verifyTogether(List<Signed> batch) {
        BatchVerifier verifier = BatchVerifier.create();
        batch.forEach(signed -> verifier.add(VerifyingKey.fromRaw(signed.key), signed.message, signed.signature));
        return verifier.verify();
    }

    public static boolean[] verdicts(List<Signed> batch) {
        boolean[] verdicts = new boolean[batch.size()];
        for (int i = 0; i < verdicts.length; i++) {
            verdicts[i] = batch.get(i).valid;
        }
        return verdicts;
    }

    public Signed tampered() {
        return new Signed("tampered", key, new byte[message.length + 1], signature, false);
    }

    public boolean verifyAlone() {
        return VerifyingKey.fromRaw(key).verify(message, signature);
    }
}
