/** The routes under {@code /api/v1}. */
@NullMarked
package dev.um4j.resolver.internal.api;

import org.jspecify.annotations.NullMarked;
