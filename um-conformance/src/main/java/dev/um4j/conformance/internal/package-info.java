/** How suites are read and reports written. Not public API. */
@NullMarked
package dev.um4j.conformance.internal;

import org.jspecify.annotations.NullMarked;
