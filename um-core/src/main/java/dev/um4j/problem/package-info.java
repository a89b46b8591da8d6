/** What is wrong with a document, and where. */
@NullMarked
package dev.um4j.problem;

import org.jspecify.annotations.NullMarked;
