/** The four tests of single mediators in linear models, and the joint test. */
@NullMarked
package org.abmediation.analysis.linear;

import org.jspecify.annotations.NullMarked;
