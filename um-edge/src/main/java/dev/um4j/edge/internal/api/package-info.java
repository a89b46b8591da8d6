/** The edge's routes. */
@NullMarked
package dev.um4j.edge.internal.api;

import org.jspecify.annotations.NullMarked;
