/** The GLM-NIE Test node. */
@NullMarked
package org.abmediation.knime.glmnie;

import org.jspecify.annotations.NullMarked;
