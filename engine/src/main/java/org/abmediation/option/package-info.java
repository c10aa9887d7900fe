/** Options with their defaults and limits, which the nodes and the command line only present. */
@NullMarked
package org.abmediation.option;

import org.jspecify.annotations.NullMarked;
