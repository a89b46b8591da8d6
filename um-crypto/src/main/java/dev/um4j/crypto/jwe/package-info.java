/**
 * Encrypts data for several recipients as JWE, with ECDH-ES+A256KW and A256GCM. The keys need nothing more; encrypting
 * and decrypting need the optional dependency {@code com.nimbusds:nimbus-jose-jwt}.
 */
@NullMarked
package dev.um4j.crypto.jwe;

import org.jspecify.annotations.NullMarked;
