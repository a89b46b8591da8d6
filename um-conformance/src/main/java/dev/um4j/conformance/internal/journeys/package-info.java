/** The steps of the journeys. Not for use outside this library. */
@NullMarked
package dev.um4j.conformance.internal.journeys;

import org.jspecify.annotations.NullMarked;
