/** Simulated data sets, the tests on them, and their rates of rejection. */
@NullMarked
package org.abmediation.analysis.simulation;

import org.jspecify.annotations.NullMarked;
