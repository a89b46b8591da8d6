/** Export and import as NDJSON. Every later release must read what this one writes. */
@NullMarked
package dev.um4j.resolver.internal.backup;

import org.jspecify.annotations.NullMarked;
