/** JMH benchmarks. Each checks its own answer, and has its peers in the same class. */
@NullMarked
package dev.um4j.benchmarks;

import org.jspecify.annotations.NullMarked;
