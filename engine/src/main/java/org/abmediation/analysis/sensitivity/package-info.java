/** How an indirect effect changes if the errors of the two linear models are correlated. */
@NullMarked
package org.abmediation.analysis.sensitivity;

import org.jspecify.annotations.NullMarked;
