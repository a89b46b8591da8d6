/** The command's input and output. */
@NullMarked
package dev.um4j.cli.internal.io;

import org.jspecify.annotations.NullMarked;
