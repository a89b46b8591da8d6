/** Address checks and just enough HTTP/1.1 for a GET. Not API: anything here may change. */
@NullMarked
package dev.um4j.net.internal;

import org.jspecify.annotations.NullMarked;
