/** Plots, plain sentences and the HTML page of a result. */
@NullMarked
package org.abmediation.report;

import org.jspecify.annotations.NullMarked;
