/** Benchmarks and simulation studies, which print the tables of the docs. */
@NullMarked
package org.abmediation.benchmarks;

import org.jspecify.annotations.NullMarked;
