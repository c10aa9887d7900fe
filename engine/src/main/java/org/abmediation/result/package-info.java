/** Result tables and their columns: all that a report, a node or a command sees of an analysis. */
@NullMarked
package org.abmediation.result;

import org.jspecify.annotations.NullMarked;
