package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static java.nio.charset.StandardCharsets.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks part by part, so that a test can give them any cell. */
final class Xlsx {
  /** A built-in date. Styles 2 to 4 are a custom date, a clock and a number with a unit. */
  static final int DATE = 1;

  private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]dd\\.mm\\.yyyy hh:mm"/>
      <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts><cellXfs>
      <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="20"/>
      <xf numFmtId="165"/></cellXfs></styleSheet>
      """;

  String settings = "";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private final List<String> strings = new ArrayList<>();

  static String number(Object value, int style) {
    return "<c s='" + style + "'><v>" + value + "</v></c>";
  }

  /** Adds a sheet. A cell is XML, a number or text; a row with no cells is left out. */
  Xlsx sheet(String name, List<? extends List<?>> rows) {
    var data = new StringBuilder();
    for (int r = 0; r < rows.size(); r++) {
      if (!rows.get(r).isEmpty()) {
        data.append("<row r='").append(r + 1).append("'>");
        rows.get(r).forEach(cell -> data.append(cell(cell)));
        data.append("</row>");
      }
    }
    return sheet(name, "visible", data.toString());
  }

  Xlsx sheet(String name, String state, String rows) {
    int id = parts.size() + 1;
    parts.put("xl/s" + id + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    sheets.append(
        "<sheet name='%s' state='%s' sheetId='%s' r:id='r%s'/>".formatted(name, state, id, id));
    links.append("<Relationship Id='r%s' Target='s%s.xml'/>".formatted(id, id));
    return this;
  }

  String cell(Object value) {
    if (value instanceof Number) {
      return number(value, 0);
    }
    if (value.toString().startsWith("<c")) {
      return value.toString();
    }
    strings.add("<si><t>" + value.toString().replace("<", "&lt;") + "</t></si>");
    return "<c t='s'><v>" + (strings.size() - 1) + "</v></c>";
  }

  byte[] bytes() {
    Map<String, String> all = new LinkedHashMap<>(parts);
    all.put(
        "[Content_Types].xml",
        "<Types>"
            + type("workbook", "sheet.main")
            + type("styles", "styles")
            + type("strings", "sharedStrings")
            + "</Types>");
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s/relationships'>%s<sheets>%s</sheets></workbook>"
            .formatted(OFFICE, settings, sheets));
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    all.put("xl/styles.xml", STYLES);
    all.put("xl/strings.xml", "<sst>" + String.join("", strings) + "</sst>");
    return zip(all);
  }

  static byte[] zip(Map<String, String> parts) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static String type(String part, String kind) {
    return "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>"
        .formatted(part, kind);
  }
}
