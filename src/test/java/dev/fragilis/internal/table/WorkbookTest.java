package dev.fragilis.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fragilis.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String MAIN =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String HEADER = row(3, text("strain"));
  private static final String DATA =
      row(1, text("Tests")) + HEADER + row(4, "><v>131</v>") + row(5, text("173"));

  @TempDir Path folder;

  @Test
  void aCellMeansWhatItShows() throws IOException {
    Table table =
        TableReader.read(
            workbook(
                HEADER
                    + row(4, "s='1'><v>1.31</v>")
                    + row(5, "s='2'><v>1.7350000000000001</v>")
                    + row(6, "s='3'><v>179</v>")
                    + row(7, "s='1'><f>2+0.04</f><v>2.04</v>")
                    + row(8, "s='4'><v>45000</v>")
                    + row(9, "t='b'><v>1</v>")
                    + row(10, "t='e'><f>1/0</f><v>#DIV/0!</v>")
                    + row(11, "><f>A4*2</f><v></v>")));
    assertThat(table.column("strain").texts())
        .containsExactly(
            "131%", "173.5%", "179%", "204%", "2023-03-15", "TRUE", "#DIV/0!", "=A4*2");
    assertThat(table.place(0)).endsWith("t.xlsx, row 4");
  }

  @Test
  void typedTextHasADecimalMarkAndStoredNumbersHaveNone() throws IOException {
    Path file =
        workbook(HEADER + row(4, "><v>1.179</v>") + row(5, text("1.179")) + row(6, text("173,5")));
    assertThat(TableReader.read(file).column("strain").numbers())
        .containsExactly(1.179, 1179, 173.5);
  }

  @Test
  void theOnlySheetWithNumbersIsRead() throws IOException {
    Table table = TableReader.read(workbook(row(1, text("Read me")), DATA, ""));
    assertThat(table.column("strain").numbers()).containsExactly(131, 173);
    assertThat(table.notes().get(0)).contains("'S2'");
  }

  @Test
  void twoTablesNeedAChoice() throws IOException {
    Path file = workbook(DATA, DATA.replace("131", "150"));
    assertThatThrownBy(() -> TableReader.read(file)).hasMessageContainingAll("S1, S2", "sheet");
    for (String sheet : List.of("s2", "2")) {
      assertThat(
              TableReader.read(file, TableOptions.DETECT.with("sheet", sheet, ""))
                  .column("strain")
                  .number(0))
          .isEqualTo(150);
    }
    assertThatThrownBy(() -> TableReader.read(file, TableOptions.DETECT.with("sheet", "S9", "")))
        .hasMessageContaining("no sheet 'S9'");
  }

  @Test
  void entitiesAreNeverResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden-word");
    for (int padding : new int[] {0, 5000}) {
      Map<String, String> parts = parts(HEADER + row(4, text("&x;")));
      parts.compute(
          "xl/worksheets/sheet1.xml",
          (name, xml) ->
              "<!--"
                  + " ".repeat(padding)
                  + "--><!DOCTYPE worksheet [<!ENTITY x SYSTEM '"
                  + secret.toUri()
                  + "'>]>"
                  + xml);
      assertThatThrownBy(() -> TableReader.read(zip(parts)))
          .hasMessageContaining("damaged")
          .hasMessageNotContaining("hidden-word");
    }
  }

  @Test
  void expansionIsLimited() throws IOException {
    Map<String, String> parts = parts(DATA);
    parts.put("xl/sharedStrings.xml", " ".repeat((int) TableLimits.WORKBOOK_OTHER_BYTES));
    assertThatThrownBy(() -> TableReader.read(zip(parts))).hasMessageContaining("limit of 60 MB");
  }

  @Test
  void damageIsOnlyEverRefused() throws IOException {
    var random = new SplittableRandom(8);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      Map<String, String> parts = parts(DATA);
      String name = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
      var xml = new StringBuilder(parts.get(name));
      xml.setCharAt(random.nextInt(xml.length()), "<>'9Z-/ ".charAt(random.nextInt(8)));
      parts.put(name, xml.toString());
      try {
        TableReader.read(zip(parts));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("t.xlsx");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  private static String row(int number, String cell) {
    return "<row r='" + number + "'><c r='A" + number + "' " + cell + "</c></row>";
  }

  private static String text(String text) {
    return "t='inlineStr'><is><t>" + text + "</t></is>";
  }

  private Path workbook(String... sheets) throws IOException {
    return zip(parts(sheets));
  }

  private static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    var names = new StringBuilder();
    var links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet " + MAIN + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
      names.append("<sheet name='S" + i + "' sheetId='" + i + "' r:id='rId" + i + "'/>");
      links.append(
          "<Relationship Id='rId"
              + i
              + "' Type='"
              + RELATIONS
              + "/worksheet' Target='worksheets/sheet"
              + i
              + ".xml'/>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPE
            + "sheet.main+xml'/>"
            + "<Override PartName='/xl/styles.xml' ContentType='"
            + TYPE
            + "styles+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook "
            + MAIN
            + " xmlns:r='"
            + RELATIONS
            + "'><sheets>"
            + names
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet "
            + MAIN
            + "><numFmts><numFmt numFmtId='164' formatCode='0.0%'/>"
            + "<numFmt numFmtId='165' formatCode='0\"%\"'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/>"
            + "<xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    return parts;
  }

  private Path zip(Map<String, String> parts) throws IOException {
    Path file = folder.resolve("t.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
