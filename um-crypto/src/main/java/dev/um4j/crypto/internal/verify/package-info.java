/** Single and batch verification, and the caches of signers. Not API. */
@NullMarked
package dev.um4j.crypto.internal.verify;

import org.jspecify.annotations.NullMarked;
