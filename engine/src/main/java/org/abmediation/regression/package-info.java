/** Least squares and generalised linear models. */
@NullMarked
package org.abmediation.regression;

import org.jspecify.annotations.NullMarked;
