/** The parser, its index and the canonicaliser. Not public API. */
@NullMarked
package dev.um4j.json.internal;

import org.jspecify.annotations.NullMarked;
