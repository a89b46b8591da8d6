/** The edge's tables. One edge owns them, and keeps in memory what it has read. */
@NullMarked
package dev.um4j.edge.internal.store;

import org.jspecify.annotations.NullMarked;
