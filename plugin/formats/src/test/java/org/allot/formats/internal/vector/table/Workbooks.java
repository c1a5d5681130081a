package org.allot.formats.internal.vector.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.allot.formats.testing.Layers;

/** A workbook with a sheet of notes, a title, formats, a formula and an error. */
public final class Workbooks {
    private static final String MAIN = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    public static Path schools(Path path) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + ".sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + ".styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook " + MAIN + " xmlns:r='" + RELATION + "'><sheets><sheet name='Notes' sheetId='1' r:id='a'/>"
                        + "<sheet name='Schools' sheetId='2' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet " + MAIN + "><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs>"
                        + "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/a.xml",
                sheet("<row r='1'>" + text("A1", "Read me") + "</row>"),
                "xl/b.xml",
                sheet("<row r='1'>" + text("A1", "Our schools") + "</row><row r='3'>" + text("B3", "id")
                        + text("C3", "name") + text("D3", "X") + text("E3", "Y") + text("F3", "capacity")
                        + text("G3", "opened") + "</row><row r='4'><c r='B4' s='1'><v>7</v></c>"
                        + text("C4", "M\u00fchle")
                        + "<c r='D4'><v>9.5</v></c>" + text("E4", "53,125") + "<c r='F4'><f>4*300</f><v>1200</v></c>"
                        + "<c r='G4' s='2'><v>45323</v></c></row><row r='6'>" + text("B6", "010") + text("C6", "Park")
                        + "<c r='D6'><v>10</v></c><c r='E6'><v>54.5</v></c>" + text("F6", "30")
                        + "<c r='G6' t='e'><v>#N/A</v></c></row>"));
        Map<String, byte[]> entries = new TreeMap<>();
        parts.forEach((name, xml) -> entries.put(name, xml.getBytes(UTF_8)));
        return Layers.zip(path, entries);
    }

    private static String sheet(String rows) {
        return "<worksheet " + MAIN + "><sheetData>" + rows + "</sheetData></worksheet>";
    }

    private static String text(String address, String text) {
        return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
