/** The tables, the one way to write to them, and the cache in front of them. */
@NullMarked
package dev.um4j.resolver.internal.store;

import org.jspecify.annotations.NullMarked;
