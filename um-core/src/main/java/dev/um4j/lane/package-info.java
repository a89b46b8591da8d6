/** Integration lanes: documents that say which consent opens what in one domain, and that an evaluator can run. */
@NullMarked
package dev.um4j.lane;

import org.jspecify.annotations.NullMarked;
