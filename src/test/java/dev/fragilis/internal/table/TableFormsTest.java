package dev.fragilis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same four tests, as people save them. */
class TableFormsTest {
  private static final double[] STRAINS = {131.5, 173, 179, 1204};
  private static final String ROWS = "G7,131.5\nG1,173\nG2,179\nG5,1204\n";
  private static final String CLEAN = "specimen,strain\n" + ROWS;

  @TempDir Path folder;

  static Stream<String> forms() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        "\ufeff" + CLEAN,
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", " "),
        CLEAN.replace(",", "    ").replace('.', ','),
        CLEAN.replace(",", "   ").replace("G", "Ring G"),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("1204", "\"1,204\""),
        CLEAN.replace("1204", "1 204"),
        CLEAN.replace("1204", "1'204"),
        CLEAN.replace("131.5", "１３１．５"),
        CLEAN.replace("173", "173 %"),
        CLEAN.replace("173", "1.73E+02"),
        CLEAN.replace("G7", "#7"),
        CLEAN.replace("specimen", "#"),
        CLEAN.replace("specimen", ""),
        CLEAN.replace("strain", "Strain (%)"),
        CLEAN.replace("strain", "\"Strain\n［％］\""),
        CLEAN.replace("G1,", "\n,\n\"G1, the \"\"old\"\"\nring\","),
        "specimen;strain\nG7;131,5\nG1;173\nG2;179\nG5;1.204\n",
        "specimen\t\tstrain\nG7\t\t\t131.5\nG1\t173\nG2\t\t179\nG5\t\t\t1204\n",
        "sep=;\n" + CLEAN.replace(',', ';'),
        "# " + CLEAN,
        "Ring shoe tests\n" + CLEAN,
        "Ring shoe tests, 2024\n\n" + CLEAN,
        "Ring shoe tests,\n,\n" + CLEAN,
        "Exported:,2024-05-01\nBy:,the lab\n" + CLEAN,
        "Laboratory,Kobe\n\n" + CLEAN,
        "Test,Test\n" + CLEAN,
        "specimen,result,\n,strain,ruptured\n" + ROWS.replace("\n", ",yes\n"),
        "specimen,strain\n-,%\n" + ROWS,
        "specimen,strain\n,(%)\n" + ROWS,
        "specimen,strain\n-,-\n" + ROWS,
        CLEAN + "Total,1687.5\n",
        CLEAN + "平均,421.9\n標準偏差,521.8\n",
        CLEAN + "\nmeasured at 20 C, in May\nsee the report\n",
        CLEAN + "※ 20度で測定\n",
        CLEAN + "Note: G5 was cut from a bridge\n",
        CLEAN.replace("G2", "specimen,strain\n# second series\nG2"),
        "```csv\n" + CLEAN + "```\n",
        "| specimen | strain |\n|---|---|\n| G7 | 131.5 |\n| G1 | 173 |\n| G2 | 179 |\n| G5 | 1204 |\n",
        "strain\n131.5\n173\n179\n1204\n",
        "strain\n131,5\n173,0\n179,0\n1204,0\n",
        "Ring shoe tests\nstrain\n%\n131.5\n173\n179\n1204\nNote: in May, at 20 C\n");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameNumbers(String text) throws IOException {
    assertThat(read(text).column("strain").percents()).as(text).containsExactly(STRAINS);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,破断ひずみ",
    "UTF-16,破断ひずみ",
    "UTF-16LE,破断ひずみ",
    "UTF-16BE,橋",
    "X-UTF-32LE-BOM,橋",
    "windows-31j,破断ひずみ",
    "windows-31j,橋",
    "windows-31j,A橋",
    "windows-31j,○",
    "windows-31j,有",
    "windows-31j,①髙架橋",
    "windows-31j,ｺﾞﾑ支承",
    "EUC-JP,破断ひずみ",
    "EUC-JP,橋",
    "EUC-JP,供試体",
    "EUC-JP,×",
    "windows-1252,Brücke",
    "windows-1252,été",
    "windows-1252,Größe",
    "windows-1252,O’Neil",
    "windows-1252,20 °C",
    "windows-1252,×",
    "windows-1252,Übung"
  })
  void oneWordIsEnoughToTellTheEncoding(String encoding, String word) throws IOException {
    Path file =
        Files.write(
            folder.resolve("t.csv"), CLEAN.replace("G1", word).getBytes(Charset.forName(encoding)));
    assertThat(TableReader.read(file).column("specimen").text(1)).isEqualTo(word);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("id,strain\na,131\nb,\"1,234\"\n", "row 3.*1,234.*ambiguous.*decimal"),
        Arguments.of("id;strain\na;131\nb;1.234\n", "row 3.*1.234.*ambiguous.*decimal"),
        Arguments.of("age\tstrain\n2,5\t131\n3\t1.234\n", "row 3.*1.234.*ambiguous"),
        Arguments.of("id;strain\na;131.5\nb;17,3\n", "row 3.*decimal mark"),
        Arguments.of("id,strain\na,131,5\nb,173,2\n", "row 2.*3 cells"),
        Arguments.of("id,strain\na,>250\nb,173\n", "row 2.*censored.*ruptured"),
        Arguments.of("id,strain\na,broken\nb,173\nc,179\n", "row 2.*broken"),
        Arguments.of("id,strain\na,131\nb,17d\n", "row 3.*17d"),
        Arguments.of("id,strain\na,131\n\nb,17g\n", "row 4.*17g"),
        Arguments.of("id,strain\na,131\nb,10²\n", "row 3.*10²"),
        Arguments.of("id,strain\na,131\nb,1e999\n", "row 3.*finite"),
        Arguments.of("id,strain\na,131\nb,\n", "row 3.*empty"),
        Arguments.of("strain\n131\n#DIV/0!\n", "row 3.*formula"),
        Arguments.of("id,strain\n\"a,131\nb,173\n", "row 2.*quotation"),
        Arguments.of("id,strain\n\"a,131\n\"b\",173\n", "row 2.*quotation"),
        Arguments.of("id  age  strain\na  3  131\nb  173\nc  4  179\n", "row 3.*2 cells"),
        Arguments.of("strain,Strain \n1,2\n".replace("strain,", "STRAIN,"), "2 columns"),
        Arguments.of(CLEAN + "\nmaker,count\nA,3\n", "row 7.*second table.*header_row"),
        Arguments.of("131\n173\n", "no headers"),
        Arguments.of("", "empty"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void whatCannotBeReadIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text).column("strain").percents(), text)
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch("(?s)t.csv.*" + message);
  }

  @Test
  void aKeySettlesWhatIsAmbiguous() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "id;x\na;1,234\nb;1.234\n");
    assertThat(TableReader.read(file, option("decimal", "comma")).column("x").numbers())
        .containsExactly(1.234, 1234);
    assertThat(TableReader.read(file, option("decimal", "point")).column("x").numbers())
        .containsExactly(1234, 1.234);
    Files.writeString(file, CLEAN + "\nmaker,count\nA,3\n");
    assertThat(TableReader.read(file, option("header_row", "1")).notes())
        .singleElement()
        .asString()
        .contains("2 later rows");
    assertThat(TableReader.read(file, option("header_row", "7")).column("count").counts())
        .containsExactly(3);
  }

  @Test
  void everyRowLeftOutIsCounted() throws IOException {
    Table table =
        read("Tests\nspecimen,strain\n,%\n\n" + ROWS + "Total,1687.5\n\nsee the report\n");
    assertThat(table.notes())
        .singleElement()
        .asString()
        .contains(
            "1 title row (row 1, 'Tests')",
            "1 unit row",
            "1 blank row (row 4)",
            "1 summary row (row 9",
            "1 closing note (row 11");
    assertThat(table.place(0)).endsWith("t.csv, row 5");
    assertThat(read(CLEAN).notes()).isEmpty();
  }

  @Test
  void labelsThatLookAlikeAreEqual() throws IOException {
    Table table = read("site,cost\n,$\nLe Caf\u00e9,1\n\u200bLe\u00a0Cafe\u0301 ,2\n");
    assertThat(table.column("site").texts()).containsExactly("Le Café", "Le Café");
  }

  @Test
  void aStateCalledTotalIsData() throws IOException {
    Table table = read("state,im\nslight,0.2\nheavy,0.4\ntotal,0.9\n");
    assertThat(table.rowCount()).isEqualTo(3);
    assertThat(table.notes()).singleElement().asString().contains("read as data");
  }

  @Test
  void statedUnitsAreHonoured() throws IOException {
    Table table = read("PGA (gal),loss,failed\n,%,\n980.665,35,○\n490.3325,1.1,×\n");
    assertThat(table.column("pga").numbersIn("g"))
        .containsExactly(new double[] {1, 0.5}, within(1e-15));
    assertThat(table.column("loss").fractions()).containsExactly(0.35, 0.011);
    assertThat(table.column("failed").flags()).containsExactly(true, false);
    assertThatThrownBy(() -> table.column("pga").numbersIn("cm/s"))
        .hasMessageContaining("unit of acceleration");
    assertThat(table.concat(read("loss\n0.2\n")).column("loss").fractions())
        .containsExactly(0.35, 0.011, 0.2);
  }

  @Test
  void aStrayByteInUtf8IsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "供試体の名前,strain\nG7,131\n");
    Files.write(file, new byte[] {(byte) 0xE9, 'a', ',', '1'}, StandardOpenOption.APPEND);
    assertThatThrownBy(() -> TableReader.read(file))
        .hasMessageContainingAll("line 3", "UTF-8", "encoding");
  }

  @Test
  void limitsAreStated() {
    assertThatThrownBy(() -> read("x\n" + "1\n".repeat(TableLimits.ROWS + 1)))
        .hasMessageContaining("2000000 rows");
    assertThatThrownBy(() -> read("x,".repeat(TableLimits.COLUMNS) + "x\n"))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> read("x,".repeat(20_000) + "\n" + "1,2\n".repeat(2000)))
        .hasMessageContaining("25000000 cells");
    assertThatThrownBy(() -> read("x".repeat(TableLimits.CELL_CHARACTERS + 1)))
        .hasMessageContaining("characters in a cell");
  }

  private Table read(String text) throws IOException {
    return TableReader.read(Files.writeString(folder.resolve("t.csv"), text));
  }

  private static TableOptions option(String key, String value) {
    return TableOptions.DETECT.with(key, value, "test");
  }
}
