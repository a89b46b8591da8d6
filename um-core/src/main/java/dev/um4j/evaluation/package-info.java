/** Decide what of a manifest may be used, and get a receipt. Start at {@link dev.um4j.evaluation.Evaluator}. */
@NullMarked
package dev.um4j.evaluation;

import org.jspecify.annotations.NullMarked;
