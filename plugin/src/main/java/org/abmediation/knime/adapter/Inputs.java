package org.abmediation.knime.adapter;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.abmediation.data.Input;
import org.abmediation.data.InputException;
import org.abmediation.data.Table;
import org.abmediation.knime.dialog.AnalysisParameters;
import org.abmediation.knime.dialog.MediatorRowsParameters;
import org.abmediation.knime.dialog.RoleParameters;
import org.abmediation.run.Monitor;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;

/** Applies a dialog's roles to the input tables. The second table, where there is one, holds the mediators. */
final class Inputs {
    private Inputs() {}

    /** Refuses all that the specs alone show to be wrong. */
    static void check(AnalysisParameters parameters, List<DataTableSpec> specs) {
        RoleParameters roles = parameters.roles();
        DataTableSpec subjects = specs.get(0);
        roles.with(List.of());
        roles.others().forEach(name -> InputTables.position(subjects, name));
        if (specs.size() > 1) {
            MediatorRowsParameters rows = parameters.mediatorRows();
            InputTables.position(subjects, rows.sampleIdColumn());
            InputTables.position(specs.get(1), rows.nameColumn());
            return;
        }
        List<String> candidates = new MediatorChoice(roles, subjects).candidates();
        roles.with(candidates);
        if (candidates.isEmpty()) {
            throw new InputException("Choose at least one mediator.");
        }
    }

    /** The subjects' table, with only the columns that are needed. */
    static Input read(AnalysisParameters parameters, List<BufferedDataTable> tables, Monitor monitor) {
        RoleParameters roles = parameters.roles();
        BufferedDataTable subjects = tables.get(0);
        Set<String> names = new LinkedHashSet<>(roles.others());
        if (tables.size() > 1) {
            String ids = parameters.mediatorRows().sampleIdColumn();
            Set<String> asText = names.add(ids) ? Set.of(ids) : Set.of();
            return new Input(InputTables.read(subjects, names, asText, monitor), roles.with(List.of()));
        }
        MediatorChoice choice = new MediatorChoice(roles, subjects.getDataTableSpec());
        names.addAll(choice.candidates());
        Table table = InputTables.read(subjects, names, Set.of(), monitor);
        return new Input(table, roles.with(choice.mediators(table)));
    }
}
