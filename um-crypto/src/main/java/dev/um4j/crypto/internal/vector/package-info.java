/** The back end that works on many field elements at once. Not API. */
@NullMarked
package dev.um4j.crypto.internal.vector;

import org.jspecify.annotations.NullMarked;
