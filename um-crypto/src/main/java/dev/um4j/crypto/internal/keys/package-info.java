/** Key encodings: PEM, DER, JWK and did:key. Not API. */
@NullMarked
package dev.um4j.crypto.internal.keys;

import org.jspecify.annotations.NullMarked;
