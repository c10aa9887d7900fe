/** The natural indirect effect under generalised linear models, and its adaptive bootstrap test. */
@NullMarked
package org.abmediation.analysis.glm;

import org.jspecify.annotations.NullMarked;
