/** Strict, zero-copy JSON and its RFC 8785 canonical form. */
@NullMarked
package dev.um4j.json;

import org.jspecify.annotations.NullMarked;
