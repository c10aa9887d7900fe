/** The double bootstrap, and the rule that reads a λ and a verdict off its p-values. */
@NullMarked
package org.abmediation.analysis.tuner;

import org.jspecify.annotations.NullMarked;
