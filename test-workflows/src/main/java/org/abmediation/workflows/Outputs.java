package org.abmediation.workflows;

import static org.abmediation.workflows.Expect.require;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.abmediation.result.Field;
import org.knime.core.data.DataRow;
import org.knime.core.data.image.ImageContent;
import org.knime.core.data.image.ImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NodeContainer;

/** What is on a node's output ports. */
final class Outputs {
    private Outputs() {}

    static BufferedDataTable table(NodeContainer node, int port) {
        require(node.getNodeContainerState().isExecuted(), node.getName() + " has not run. " + Flow.message(node));
        return (BufferedDataTable) node.getOutPort(port).getPortObject();
    }

    /** The cells of one column of the first table. */
    static List<String> column(NodeContainer node, Field field) {
        BufferedDataTable table = table(node, 1);
        int position = table.getDataTableSpec().findColumnIndex(field.label());
        return rows(table).stream().map(row -> row.getCell(position).toString()).toList();
    }

    static List<DataRow> rows(BufferedDataTable table) {
        List<DataRow> rows = new ArrayList<>();
        table.forEach(rows::add);
        return rows;
    }

    static String report(NodeContainer node) {
        return rows(table(node, node.getNrOutPorts() - 1)).get(0).getCell(0).toString();
    }

    /** Every cell of every table, and every pixel of the image, in a form that can be compared. */
    static List<String> everything(NodeContainer node) {
        List<String> content = new ArrayList<>();
        for (int port = 1; port < node.getNrOutPorts(); port++) {
            if (node.getOutPort(port).getPortObject() instanceof ImagePortObject image) {
                content.add(pixels(image));
            } else {
                rows(table(node, port))
                        .forEach(row -> content.add(row.stream().toList().toString()));
            }
        }
        return content;
    }

    private static String pixels(ImagePortObject port) {
        ImageContent content = ((ImageValue) port.toDataCell()).getImageContent();
        Dimension size = content.getPreferredSize();
        BufferedImage image = new BufferedImage(size.width / 2, size.height / 2, BufferedImage.TYPE_INT_RGB);
        content.paint(image.createGraphics(), image.getWidth(), image.getHeight());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        require(Arrays.stream(pixels).distinct().count() > 2, "The image is blank");
        return size + " " + Arrays.hashCode(pixels);
    }
}
