package io.sheaf.bench;

import io.sheaf.bench.Comparison.Kind;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws results as PNG files. */
final class Charts {
  private static final Color SHEAF = new Color(0x1f6fb2);
  private static final Color PEER = new Color(0xd9822b);
  private static final Color GRID = new Color(0xdddddd);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Font TITLE = TEXT.deriveFont(Font.BOLD, 14);
  private static final int WIDTH = 900;

  /** Pixels per point, for sharp text on dense screens. */
  private static final int SCALE = 2;

  private Charts() {}

  /** Draws each chart for which there are results. */
  static void draw(Results results, Path folder) throws IOException {
    Files.createDirectories(folder);
    List<Comparison> works = results.of(Kind.TIME, Kind.FIRST_SECOND, Kind.FIRST_USE);
    if (!works.isEmpty()) {
      save(
          List.of(ratios(results, works)),
          1,
          110 + 22 * works.size(),
          folder.resolve("ratios.png"));
    }
    var panels = results.byTitle(Kind.BY_SIZE).stream().map(row -> lines(results, row)).toList();
    if (!panels.isEmpty()) {
      save(panels, 3, 270, folder.resolve("sizes.png"));
    }
  }

  /**
   * A bar for each work, against its strongest peer, from the greatest win to the greatest loss.
   */
  private static JFreeChart ratios(Results results, List<Comparison> unsorted) {
    var ratios = new DefaultCategoryDataset();
    List<Figures> ranges = new ArrayList<>();
    for (Comparison work : results.bestFirst(unsorted)) {
      ranges.add(results.ratio(work));
      ratios.addValue(
          results.ratio(work).middle(),
          "",
          plain(work) + ", vs " + results.strongestPeer(work).name());
    }
    var bars = new RatioBars(ranges);
    var works = new CategoryAxis();
    works.setTickLabelFont(TEXT);
    works.setMaximumCategoryLabelWidthRatio(0.6f);
    works.setLowerMargin(0.01);
    works.setUpperMargin(0.01);
    LogAxis times = logAxis("the strongest peer's time divided by Sheaf's");
    var plot = new CategoryPlot(ratios, works, times, bars);
    var range = bars.findRangeBounds(ratios);
    times.setRange(
        Math.min(0.8, range.getLowerBound() / 8), Math.max(10.5, range.getUpperBound() * 5));
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setRangeGridlinePaint(GRID);
    plot.addRangeMarker(new ValueMarker(1, Color.DARK_GRAY, new BasicStroke(1)));
    var chart = new JFreeChart("How many times as fast Sheaf is", TITLE, plot, false);
    chart.addSubtitle(new TextTitle(results.environment(), TEXT));
    return chart;
  }

  private static JFreeChart lines(Results results, List<Comparison> sweep) {
    var sheaf = new XYSeries("Sheaf");
    var peer = new XYSeries("strongest peer");
    for (Comparison point : sweep) {
      int size = SweepCatalog.position(point);
      sheaf.add(size, results.cost(point, point.sheaf()).middle());
      peer.add(size, results.cost(point, results.strongestPeer(point)).middle());
    }
    var data = new XYSeriesCollection(sheaf);
    data.addSeries(peer);
    var lines = new XYLineAndShapeRenderer();
    for (int i = 0; i < 2; i++) {
      lines.setSeriesPaint(i, i == 0 ? SHEAF : PEER);
      lines.setSeriesStroke(i, new BasicStroke(2));
    }
    LogAxis sizes = logAxis("entries");
    sizes.setNumberFormatOverride(
        NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT));
    LogAxis time = logAxis("ns per operation");
    var plot = new XYPlot(data, sizes, time, lines);
    var range = lines.findRangeBounds(data);
    time.setRange(
        Math.pow(10, Math.floor(Math.log10(range.getLowerBound()))) / 1.1,
        Math.pow(10, Math.ceil(Math.log10(range.getUpperBound()))) * 1.1);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    return new JFreeChart(plain(sweep.get(0)), TITLE, plot, true);
  }

  private static LogAxis logAxis(String label) {
    var axis = new LogAxis(label);
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(NumberFormat.getInstance(Locale.US));
    return axis;
  }

  private static String plain(Comparison comparison) {
    return comparison.title().replace("`for`", "for loop").replace("`", "");
  }

  private static void save(List<JFreeChart> panels, int columns, int height, Path file)
      throws IOException {
    int width = WIDTH / columns;
    int rows = (panels.size() + columns - 1) / columns;
    var image = new BufferedImage(SCALE * WIDTH, SCALE * rows * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(SCALE, SCALE);
    for (int i = 0; i < panels.size(); i++) {
      JFreeChart panel = panels.get(i);
      panel.setBackgroundPaint(Color.WHITE);
      panel.setPadding(new RectangleInsets(8, 0, 4, 8));
      panel.getPlot().setOutlineVisible(false);
      panel.draw(graphics, new Rectangle(i % columns * width, i / columns * height, width, height));
    }
    graphics.dispose();
    ImageIO.write(image, "png", file.toFile());
  }

  /** Labelled bars that start at 1, so that a loss points the other way, in the peer's colour. */
  @SuppressWarnings("serial") // Never serialized.
  private static final class RatioBars extends BarRenderer {
    private final List<Figures> ratios;

    RatioBars(List<Figures> ratios) {
      this.ratios = ratios;
      setBase(1);
      setShadowVisible(false);
      setBarPainter(new StandardBarPainter());
      setDefaultItemLabelsVisible(true);
      setDefaultItemLabelFont(TEXT);
      setItemLabelInsets(new RectangleInsets(0, 4, 0, 4));
      setDefaultPositiveItemLabelPosition(
          new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
      setDefaultNegativeItemLabelPosition(
          new ItemLabelPosition(ItemLabelAnchor.OUTSIDE9, TextAnchor.CENTER_RIGHT));
      setDefaultItemLabelGenerator(
          new StandardCategoryItemLabelGenerator() {
            @Override
            public String generateLabel(CategoryDataset data, int row, int column) {
              return ratios.get(column).toString();
            }
          });
    }

    @Override
    public Paint getItemPaint(int row, int column) {
      return ratios.get(column).isWin() ? SHEAF : ratios.get(column).isLoss() ? PEER : Color.GRAY;
    }
  }
}
