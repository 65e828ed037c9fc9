package dev.fragilis.internal.io.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"time\",\"acc (gal)\"\n\"0\",\"100\"\n\"0.5\",\"-200\"\n\"1\",\"100\"\n",
        "時間;加速度\ns;gal\n0,0;100\n0,5;−200\n1,0;100\n",
        "Unit: gal\nacc,time (ms),remark\n100,0,a\n-200,500,b\n100,1000,c\n",
        "time,acc (gal)\n０,100\n0.5,-200\n1,100\n"
      })
  void aRecordSavedByASpreadsheetEqualsThePlainOne(String text) throws IOException {
    var motion = read(text).motion();
    assertThat(motion.acceleration()).containsExactly(new double[] {1, -2, 1}, within(1e-12));
    assertThat(motion.step()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n/a,100", ",100", "#DIV/0!,100", "about 0,100"})
  void aDamagedFirstSampleIsNotTakenForAHeading(String row) {
    assertThatThrownBy(() -> read("time,acc (gal)\n" + row + "\n0.5,-200\n1,100\n"))
        .hasMessageContaining("line 2");
  }

  private Recording read(String text) throws IOException {
    return RecordFiles.read(
            Files.writeString(folder.resolve("record.csv"), text), Unstated.ofFlags(null, null))
        .get(0);
  }
}
