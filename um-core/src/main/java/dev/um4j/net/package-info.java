/** The one client through which an address that came from a document is fetched. */
@NullMarked
package dev.um4j.net;

import org.jspecify.annotations.NullMarked;
