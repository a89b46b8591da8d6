/** The stages of evaluation, in the order that {@link dev.um4j.evaluation.internal.Sequence} gives. Not public API. */
@NullMarked
package dev.um4j.evaluation.internal;

import org.jspecify.annotations.NullMarked;
