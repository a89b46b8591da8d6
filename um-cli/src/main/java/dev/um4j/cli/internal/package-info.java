/** The um command. Its flags and output are the contract; these classes are not public API. */
@NullMarked
package dev.um4j.cli.internal;

import org.jspecify.annotations.NullMarked;
