/** Encrypted facets, in the profile {@code jwe-inline-v1}. Needs {@code com.nimbusds:nimbus-jose-jwt}. */
@NullMarked
package dev.um4j.encryption;

import org.jspecify.annotations.NullMarked;
