/** Talks to a resolver, which serves manifests by their id. */
@NullMarked
package dev.um4j.client;

import org.jspecify.annotations.NullMarked;
