/** Finds the key that a {@code keyRef} names, and asks whether a manifest has been revoked. */
@NullMarked
package dev.um4j.trust;

import org.jspecify.annotations.NullMarked;
