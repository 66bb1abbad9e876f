package dev.statecraft.benchmarks.chapter;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;

/** Writes a grid of plots as an SVG file. */
final class Svg {
  private static final int WIDTH = 840;
  private static final int ROW_HEIGHT = 280;
  private static final int FULL_WIDTH_ROW_HEIGHT = 170;

  private Svg() {}

  static void write(Path file, int columns, List<Plot> plots) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
    context.setPrecision(1);
    context.setComment(null);
    SVGGraphics2D canvas = new SVGGraphics2D(context, /* textAsShapes= */ false);
    int width = WIDTH / columns;
    int height = columns == 1 ? FULL_WIDTH_ROW_HEIGHT : ROW_HEIGHT;
    canvas.setSVGCanvasSize(new Dimension(WIDTH, height * (plots.size() / columns)));
    for (int i = 0; i < plots.size(); i++) {
      plots
          .get(i)
          .chart()
          .draw(
              canvas, new Rectangle(width * (i % columns), height * (i / columns), width, height));
    }
    StringWriter out = new StringWriter();
    canvas.stream(out, /* useCss= */ false);
    // Batik names Java's own font, which no browser has.
    Files.writeString(file, out.toString().replace("'Dialog'", "sans-serif"));
  }

  private static Document newDocument() throws IOException {
    try {
      return DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException missing) {
      throw new IOException(missing);
    }
  }
}
