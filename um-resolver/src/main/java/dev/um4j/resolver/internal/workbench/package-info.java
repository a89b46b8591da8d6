/** Serves the Manifest Workbench, which otherwise runs in the browser. */
@NullMarked
package dev.um4j.resolver.internal.workbench;

import org.jspecify.annotations.NullMarked;
