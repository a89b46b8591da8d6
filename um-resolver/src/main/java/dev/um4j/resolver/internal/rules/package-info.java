/** Who may change a UMID, and how. Nothing here knows of HTTP routes or SQL. */
@NullMarked
package dev.um4j.resolver.internal.rules;

import org.jspecify.annotations.NullMarked;
