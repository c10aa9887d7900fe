package org.abmediation.workflows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.DataContainer;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;

/** KNIME's own nodes, set up as the workflows need them. */
final class Stock {
    private static final String CSV_READER = "io.filehandling.csv.reader.CSVTableReaderNodeFactory";

    private Stock() {}

    /** A CSV Reader on a file inside the workflow. It has run, so that later dialogs see its columns. */
    static NativeNodeContainer reader(Flow flow, String name, String content) throws Exception {
        return reader(flow, name, content, false);
    }

    static NativeNodeContainer reader(Flow flow, String name, String content, boolean hasRowIds) throws Exception {
        Files.writeString(flow.data(name), content);
        NativeNodeContainer reader = flow.stock(CSV_READER, model -> {
            inside(model.getNodeSettings("settings").getNodeSettings("file_selection"), name);
            model.getNodeSettings("settings").addBoolean("has_row_id", hasRowIds);
        });
        flow.manager().executeUpToHere(reader.getID());
        flow.manager().waitWhileInExecution(1, TimeUnit.MINUTES);
        return Flow.label(reader, name);
    }

    static NativeNodeContainer reader(Flow flow, Path file) throws Exception {
        return flow.stock(
                CSV_READER,
                model -> model.getNodeSettings("settings")
                        .getNodeSettings("file_selection")
                        .getNodeSettings("path")
                        .addString("path", file.toAbsolutePath().toString()));
    }

    /** A CSV Writer that writes one cell's text as it is. */
    static NativeNodeContainer textWriter(Flow flow, String name) throws Exception {
        return flow.stock("io.filehandling.csv.writer.CSVWriter2NodeFactory", model -> {
            inside(model.getNodeSettings("settings").getNodeSettings("file_chooser_settings"), name);
            model.getNodeSettings("settings").addBoolean("write_column_header", false);
            model.getNodeSettings("settings").addString("column_delimiter", "\t");
            model.getNodeSettings("advanced_settings").addString("quote_mode", "NEVER");
        });
    }

    /** A Table Reader on rows of types that a CSV file cannot carry. */
    static NativeNodeContainer tableReader(Flow flow, DataTableSpec spec, List<DataRow> rows) throws Exception {
        DataContainer container = new DataContainer(spec);
        rows.forEach(container::addRowToTable);
        container.close();
        DataContainer.writeToZip(container.getTable(), flow.data("typed.table").toFile(), new ExecutionMonitor());
        return flow.stock(
                "io.filehandling.table.reader.KnimeTableReaderNodeFactory",
                model -> inside(model.getNodeSettings("settings").getNodeSettings("file_selection"), "typed.table"));
    }

    static NativeNodeContainer imageWriter(Flow flow, String name) throws Exception {
        return flow.stock(
                "io.filehandling.imagewriter.ImagePortWriterNodeFactory",
                model -> inside(model.getNodeSettings("filechooser"), name));
    }

    static NativeNodeContainer chunks(Flow flow, int rows, NodeContainer input) throws Exception {
        return flow.stock(
                "meta.looper.chunk.LoopStartChunkNodeFactory", model -> model.addInt("nrRowsPerChunk", rows), input);
    }

    static NativeNodeContainer loopEnd(Flow flow, NodeContainer input) throws Exception {
        return flow.stock("meta.looper.LoopEndDynamicNodeFactory", model -> {}, input);
    }

    /** Turns the first row of a small table into flow variables. */
    static NativeNodeContainer variables(Flow flow, String table) throws Exception {
        NativeNodeContainer reader = reader(flow, "variables.csv", table);
        return flow.place("org.knime.base.node.flowvariable.tablerowtovariable3.TableToVariable3NodeFactory", reader);
    }

    private static void inside(NodeSettings chooser, String name) throws InvalidSettingsException {
        NodeSettings path = chooser.getNodeSettings("path");
        path.addString("file_system_type", "RELATIVE");
        path.addString("file_system_specifier", "knime.workflow.data");
        path.addString("path", name);
    }
}
