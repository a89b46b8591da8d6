/** Runs fixture suites and answers the official runner. */
@NullMarked
package dev.um4j.conformance;

import org.jspecify.annotations.NullMarked;
