/** Columns, roles, the coding of categories and complete cases: from a user's table to a checked study. */
@NullMarked
package org.abmediation.data;

import org.jspecify.annotations.NullMarked;
