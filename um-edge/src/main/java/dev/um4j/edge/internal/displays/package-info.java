/** The displays: who they are, what each should show, and the signal that tells them. */
@NullMarked
package dev.um4j.edge.internal.displays;

import org.jspecify.annotations.NullMarked;
