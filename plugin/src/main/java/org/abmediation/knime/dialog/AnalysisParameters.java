package org.abmediation.knime.dialog;

import java.util.List;
import java.util.Objects;
import org.abmediation.analysis.Analysis;
import org.abmediation.option.Option;
import org.abmediation.option.Settings;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;

/** The parameters of a node that runs an analysis and writes a report. */
public abstract class AnalysisParameters extends OptionParameters {
    @Layout(Sections.Report.class)
    @Persist(configKey = "report")
    @Widget(
            title = "Save the report as",
            description =
                    "Optional. A file for the report, to open in a browser, print or send to a colleague. A plain name such as <tt>report.html</tt> goes into your home folder; a full path goes where it says. The report is on the last output port in any case.")
    String reportFile = "";

    @Layout(Sections.Report.class)
    @Persist(configKey = "replace-report")
    @Widget(
            title = "Replace an existing file",
            description = "Without this, the node stops before it starts the analysis if the report's file exists.")
    boolean replaceReport;

    public abstract Analysis analysis();

    public abstract RoleParameters roles();

    /** How the second input is laid out. Only nodes that have one are asked. */
    public MediatorRowsParameters mediatorRows() {
        throw new IllegalStateException(analysis().title() + " takes no mediators in rows.");
    }

    public final String reportFile() {
        return Objects.toString(reportFile, "");
    }

    public final boolean replacesReport() {
        return replaceReport;
    }

    @Override
    protected final List<Option<?>> options() {
        return analysis().options();
    }

    @Override
    protected final void check(Settings settings) {
        analysis().specs(settings);
    }
}
