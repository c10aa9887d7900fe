/** One random split of the two-step screening: its rows, its two steps and its joint test. */
@NullMarked
package org.abmediation.analysis.screening;

import org.jspecify.annotations.NullMarked;
