/** The fictional artists of {@code um edge --demo}. */
@NullMarked
package dev.um4j.edge.internal.demo;

import org.jspecify.annotations.NullMarked;
