/** Validate, read, issue and sign manifests. Start at {@link dev.um4j.manifest.Validator}. */
@NullMarked
package dev.um4j.manifest;

import org.jspecify.annotations.NullMarked;
