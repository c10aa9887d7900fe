package org.abmediation.cli.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.abmediation.data.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * The parts of an .xlsx workbook (ECMA-376), found by their relationships. The Java libraries for it each refuse some
 * workbooks that Excel and R read, such as strict ones, or those with dates in ISO form.
 */
final class XlsxWorkbook {
    private final ZipFile zip;
    private final String file;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;

    /** A link from one part to another. */
    private record Relationship(String type, String path) {}

    private XlsxWorkbook(ZipFile zip, String file) {
        this.zip = zip;
        this.file = file;
        zip.getEntries().asIterator().forEachRemaining(entry -> parts.put(resolve("", entry.getName()), entry));
    }

    /** The workbook stays packed in memory, and has nothing to close. */
    static List<Sheet> sheets(byte[] content, String file) {
        try {
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                    .get();
            return new XlsxWorkbook(zip, file).sheets();
        } catch (IOException e) {
            throw new InputException(foreign(file), e);
        }
    }

    private static String foreign(String file) {
        return file
                + " is a zip archive, an .ods or .xlsb file, or a damaged workbook. Unpack it, or save it as .xlsx or CSV.";
    }

    private List<Sheet> sheets() {
        String path = target(relationships(""), "officeDocument", "xl/workbook.xml");
        if (!parts.containsKey(path) || path.endsWith(".bin")) {
            throw new InputException(foreign(file));
        }
        Map<String, Relationship> links = relationships(path);
        readStrings(open(target(links, "sharedStrings", resolve(path, "sharedStrings.xml"))));
        readStyles(open(target(links, "styles", resolve(path, "styles.xml"))));
        List<Sheet> sheets = new ArrayList<>();
        for (XmlPart xml = open(path); xml.nextWithin("sheets"); ) {
            if (xml.is("workbookPr")) {
                from1904 = List.of("1", "true").contains(xml.attribute("date1904"));
            } else if (xml.is("sheet")) {
                String name = XmlPart.unescape(xml.attribute("name"));
                Relationship link = links.get(xml.attribute("id"));
                if (link == null || !parts.containsKey(link.path())) {
                    // Excel leaves such entries behind for macros.
                    sheets.add(new Sheet(name, false, () -> () -> null));
                } else if (!link.type().endsWith("/chartsheet")) {
                    boolean visible = List.of("", "visible").contains(xml.attribute("state"));
                    sheets.add(new Sheet(name, visible, () -> new XlsxCells(open(link.path()), this)));
                }
            }
        }
        return sheets;
    }

    private Map<String, Relationship> relationships(String path) {
        Map<String, Relationship> links = new HashMap<>();
        XmlPart xml = open(resolve(path, "_rels/" + path.substring(path.lastIndexOf('/') + 1) + ".rels"));
        while (xml.find("Relationship", "Relationships")) {
            links.put(
                    xml.attribute("Id"),
                    new Relationship(xml.attribute("Type"), resolve(path, xml.attribute("Target"))));
        }
        return links;
    }

    private static String target(Map<String, Relationship> links, String type, String usual) {
        return links.values().stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Relationship::path)
                .findFirst()
                .orElse(usual);
    }

    /** The path of a target as seen from a part, in the one spelling by which parts are looked up. */
    private static String resolve(String from, String target) {
        String path = target.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : from + "/../" + path).split("/", -1)) {
            if ("..".equals(step)) {
                steps.pollLast();
            } else if (!step.isEmpty() && !".".equals(step)) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** A part that is absent reads as an empty one. */
    private XmlPart open(String path) {
        ZipArchiveEntry entry = parts.get(path);
        if (entry == null || entry.getSize() == 0) {
            return new XmlPart(new StringReader("<none/>"), file);
        }
        try {
            BufferedInputStream bytes = new BufferedInputStream(zip.getInputStream(entry));
            return new XmlPart(new TextDecoder(bytes, null, file, new Remarks()).reader(), file);
        } catch (IOException e) {
            throw Workbooks.damaged(file, e);
        }
    }

    private void readStrings(XmlPart xml) {
        while (xml.find("si", "sst")) {
            strings.add(xml.richText());
        }
    }

    private void readStyles(XmlPart xml) {
        Map<Integer, String> codes = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        while (xml.nextWithin("styleSheet")) {
            if (xml.is("numFmts")) {
                while (xml.find("numFmt", "numFmts")) {
                    codes.put(xml.integer("numFmtId", 0), xml.attribute("formatCode"));
                }
            } else if (xml.is("cellXfs")) {
                while (xml.find("xf", "cellXfs")) {
                    ids.add(xml.integer("numFmtId", 0));
                }
            }
        }
        ids.forEach(id -> styles.add(CellFormat.of(id, codes.get(id))));
    }

    String sharedString(int index) {
        if (index < 0 || index >= strings.size()) {
            throw Workbooks.damaged(file, "some of its texts are lost");
        }
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.NUMBER;
    }

    boolean isFrom1904() {
        return from1904;
    }
}
