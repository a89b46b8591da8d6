/** Variable-time arithmetic on edwards25519, for public data only. Not API. */
@NullMarked
package dev.um4j.crypto.internal.curve;

import org.jspecify.annotations.NullMarked;
