/** The command {@code abmed}: the engine's analyses on files. */
@NullMarked
package org.abmediation.cli;

import org.jspecify.annotations.NullMarked;
