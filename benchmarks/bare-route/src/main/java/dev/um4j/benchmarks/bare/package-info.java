/** The least that a Micronaut server can do. */
@NullMarked
package dev.um4j.benchmarks.bare;

import org.jspecify.annotations.NullMarked;
