/** Writes results as CSV or as a table to read, and files so that they are whole or absent. */
@NullMarked
package org.abmediation.cli.write;

import org.jspecify.annotations.NullMarked;
