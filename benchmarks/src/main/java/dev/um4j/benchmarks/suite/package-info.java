/** Runs the benchmarks, holds their ratios against the committed floors, and writes the performance page. */
@NullMarked
package dev.um4j.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
