/** Where the edge is on the venue's network, and how displays learn that. */
@NullMarked
package dev.um4j.edge.internal.lan;

import org.jspecify.annotations.NullMarked;
