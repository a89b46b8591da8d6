/** One class a command. */
@NullMarked
package dev.um4j.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
