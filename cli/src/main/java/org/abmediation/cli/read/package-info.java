/** Reads CSV, TSV and xlsx files as people save them: to the clean table, or to a message that names the cause. */
@NullMarked
package org.abmediation.cli.read;

import org.jspecify.annotations.NullMarked;
