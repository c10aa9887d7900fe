package org.abmediation.data;

import org.jspecify.annotations.Nullable;

/** A table with its roles, and the mediators where they come apart from it, in rows. */
public record Input(Table table, Roles roles, @Nullable MediatorRows mediatorRows) {
    public Input(Table table, Roles roles) {
        this(table, roles, null);
    }
}
