/** The edge's copies of the resolver's manifests. */
@NullMarked
package dev.um4j.edge.internal.copies;

import org.jspecify.annotations.NullMarked;
