/** DID methods, DID documents and the status protocol. Not API: anything here may change. */
@NullMarked
package dev.um4j.trust.internal;

import org.jspecify.annotations.NullMarked;
