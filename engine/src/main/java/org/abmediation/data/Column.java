package org.abmediation.data;

import org.jspecify.annotations.Nullable;

/** One column of a user's table. Arrays are shared, not copied: nobody writes to them. */
public sealed interface Column permits NumberColumn, TextColumn {
    String name();

    int size();

    boolean isMissing(int row);

    /** The cell as text, or null where it is missing. */
    @Nullable
    String text(int row);
}
