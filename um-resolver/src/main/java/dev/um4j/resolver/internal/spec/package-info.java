/** Serves the format's schemas and contexts, and the document that lists them. */
@NullMarked
package dev.um4j.resolver.internal.spec;

import org.jspecify.annotations.NullMarked;
