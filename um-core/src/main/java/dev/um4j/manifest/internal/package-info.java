/** The steps of validation and issuing. Not public API. */
@NullMarked
package dev.um4j.manifest.internal;

import org.jspecify.annotations.NullMarked;
