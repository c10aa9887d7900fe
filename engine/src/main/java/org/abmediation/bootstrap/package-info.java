/** Resamples, the weighted-sums kernel and tail counts. */
@NullMarked
package org.abmediation.bootstrap;

import org.jspecify.annotations.NullMarked;
