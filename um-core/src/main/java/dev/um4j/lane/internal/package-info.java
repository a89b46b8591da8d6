/** Reads and checks lanes. Not for use outside this library. */
@NullMarked
package dev.um4j.lane.internal;

import org.jspecify.annotations.NullMarked;
