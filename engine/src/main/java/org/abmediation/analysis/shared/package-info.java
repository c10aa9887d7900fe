/** Steps that several analyses take: checks of the design, corrections for multiple tests, and their warnings. */
@NullMarked
package org.abmediation.analysis.shared;

import org.jspecify.annotations.NullMarked;
