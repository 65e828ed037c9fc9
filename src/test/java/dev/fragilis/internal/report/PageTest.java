package dev.fragilis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final double[] ENDS = {0, 1};

  @Test
  void leadsWithTheAnswerAndKeepsTextAsText(@TempDir Path folder) throws Exception {
    String text = "<script>\"橋\" & \u0001";
    Panel panel =
        Panel.of(
            Axis.categories(text, List.of(text, "b")),
            Axis.linear(text),
            Mark.bars(ENDS, ENDS).label(text));
    new Page(text)
        .paragraph("Details")
        .table(text, List.of(text), List.of(List.of(text)))
        .figure(Figure.of("../" + text, text, panel), text)
        .answer("The answer")
        .write(folder, 1);
    String html = Files.readString(folder.resolve("report.html"));
    assertThat(html).doesNotContain("<script", "src=").contains("&lt;script&gt;&quot;橋");
    assertThat(html).containsSubsequence("The answer", "Details", "<svg");
    Path svg = folder.resolve("plots/script.svg");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<script>\"橋\"");
  }

  @Test
  void paintsThePngInThePalette(@TempDir Path folder) throws IOException {
    Mark area = Mark.band(ENDS, new double[] {0, 0}, new double[] {1, 1}).opacity(1).ink(Ink.GREEN);
    new Page("")
        .figure(Figure.of("a", "", Panel.of(Axis.linear(""), Axis.linear(""), area)), "")
        .write(folder, 1);
    BufferedImage image = ImageIO.read(folder.resolve("plots/a.png").toFile());
    assertThat(image.getRGB(image.getWidth() / 2, image.getHeight() / 2) & 0xffffff)
        .isEqualTo(0x009E73);
  }

  @Test
  void marksStandWhereTheTicksSay() {
    Mark point = Mark.points(new double[] {10}, new double[] {0.25});
    Scale across = new Scale(Axis.log("").from(1).to(1000), List.of(), false);
    Scale up = new Scale(Axis.probability(""), List.of(), true);
    Drawing.Window window =
        MarkPainter.paint(List.of(point), across, up, new Rectangle2D.Double(0, 0, 400, 200));
    Rectangle2D drawn = ((Drawing.Area) window.items().get(0)).shape().getBounds2D();
    assertThat(drawn.getCenterX()).isCloseTo(400 * across.place(10), within(0.01));
    assertThat(drawn.getCenterY()).isCloseTo(200 * (1 - up.place(0.25)), within(0.01));
  }

  @Test
  void ticksAreRoundNumbers() {
    assertThat(labels(Axis.probability("")))
        .containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1.0");
    assertThat(labels(Axis.log("").from(0.1).to(2))).containsExactly("0.1", "0.2", "0.5", "1", "2");
    assertThat(labels(Axis.log("").from(1e-6).to(1e-3)))
        .containsExactly("10⁻⁶", "10⁻⁵", "10⁻⁴", "10⁻³");
    assertThat(labels(Axis.integer("").from(2020).to(2022)))
        .containsExactly("2020", "2021", "2022");
  }

  @Test
  void fileNamesAreSafeAndDistinct() {
    FileNames names = new FileNames();
    assertThat(List.of("Trace", "trace", "橋", "NUL", "a/../b").stream().map(names::claim))
        .containsExactly("trace", "trace-2", "plot", "plot-nul", "a-b");
  }

  @Property(tries = 150, seed = "1")
  void anyValuesCanBeDrawn(@ForAll double a, @ForAll double b, @ForAll boolean log) {
    double[] values = {a, b, Double.NaN, Double.POSITIVE_INFINITY};
    Axis axis = log ? Axis.log("x") : Axis.linear("x");
    Panel panel =
        Panel.of(
            axis,
            axis,
            Mark.line(values, values),
            Mark.bars(values, values),
            Mark.points(values, values));
    assertThat(Plots.svg(Figure.of("any", "", panel)))
        .doesNotContain("NaN")
        .hasSizeLessThan(50_000);
  }

  private static List<String> labels(Axis axis) {
    return new Scale(axis, List.of(), false)
        .ticks(6).stream().map(Scale.Tick::label).filter(label -> !label.isEmpty()).toList();
  }
}
