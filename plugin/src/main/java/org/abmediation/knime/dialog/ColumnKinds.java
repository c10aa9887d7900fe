package org.abmediation.knime.dialog;

import org.abmediation.data.TextColumn;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;

/** What a column's spec tells of the roles that it can play. */
public final class ColumnKinds {
    private ColumnKinds() {}

    /** KNIME counts booleans as numbers. To the engine they are two levels, as in a file. */
    public static boolean isNumber(DataColumnSpec column) {
        return column.getType().isCompatible(DoubleValue.class) && !isBoolean(column);
    }

    public static boolean isText(DataColumnSpec column) {
        return column.getType().isCompatible(StringValue.class)
                && !column.getType().isCompatible(DoubleValue.class);
    }

    public static boolean isUsable(DataColumnSpec column) {
        return isNumber(column) || isText(column) || isBoolean(column);
    }

    /** Numbers, and text that may be numbers with a stray word: hiding such a column would hide the problem. */
    static boolean mayHoldNumbers(DataColumnSpec column) {
        DataColumnDomain domain = column.getDomain();
        return isNumber(column)
                || (isText(column)
                        && (!domain.hasValues()
                                || domain.getValues().stream()
                                        .anyMatch(cell -> !Double.isNaN(
                                                TextColumn.parse(cell.toString().strip())))));
    }

    static boolean mayHoldNumbersOrTwoLevels(DataColumnSpec column) {
        return mayHoldNumbers(column)
                || isBoolean(column)
                || (isText(column)
                        && column.getDomain().getValues().stream()
                                        .filter(cell -> !cell.toString().isBlank())
                                        .count()
                                <= 2);
    }

    private static boolean isBoolean(DataColumnSpec column) {
        return column.getType().isCompatible(BooleanValue.class);
    }
}
