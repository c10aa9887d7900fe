/** One class for each node and command: options in, result tables out. */
@NullMarked
package org.abmediation.analysis;

import org.jspecify.annotations.NullMarked;
