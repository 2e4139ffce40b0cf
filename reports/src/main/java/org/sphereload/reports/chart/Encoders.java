package org.sphereload.reports.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.sphereload.io.files.Output;
import org.sphereload.reports.tables.Html;

/** Paints a figure into the bytes of a file. */
final class Encoders {
  private Encoders() {}

  static byte[] png(Chart figure, double pixelsPerPoint) {
    Canvas canvas = new Canvas(figure);
    BufferedImage image =
        new BufferedImage(
            (int) (canvas.width * pixelsPerPoint),
            (int) (canvas.height * pixelsPerPoint),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.scale(pixelsPerPoint, pixelsPerPoint);
    canvas.paint(g);
    g.dispose();
    return bytes(
        out -> {
          try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
          }
        });
  }

  static byte[] svg(Chart figure) {
    Canvas canvas = new Canvas(figure);
    VectorGraphics2D g = new VectorGraphics2D();
    canvas.paint(g);
    String text =
        new String(
            bytes(
                new SVGProcessor()
                        .getDocument(
                            g.getCommands(), new PageSize(0, 0, canvas.width, canvas.height))
                    ::writeTo),
            UTF_8);
    String root =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
            + canvas.width
            + "\" height=\""
            + canvas.height
            + "\" viewBox=\"0 0 "
            + canvas.width
            + " "
            + canvas.height
            + "\">";
    // The library's own root has a DTD on the network, and no place for a title.
    String body = text.substring(text.indexOf('>', text.indexOf("<svg")) + 1);
    return (root
            + "\n<title>"
            + Html.escaped(figure.title())
            + "</title>\n<desc>"
            + Html.escaped(figure.source())
            + "</desc>"
            + shortened(body))
        .getBytes(UTF_8);
  }

  /** Three decimals of a point are finer than any print. */
  private static String shortened(String svg) {
    return svg.replaceAll("(\\.\\d{3})\\d++(?![eE])", "$1");
  }

  static byte[] pdf(Chart figure) {
    Canvas canvas = new Canvas(figure);
    return bytes(
        out -> {
          try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(canvas.width, canvas.height));
            document.addPage(page);
            document.setDocumentId(0L); // else it is the time
            document.getDocumentInformation().setTitle(figure.title());
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, canvas.width, canvas.height);
            canvas.paint(g);
            g.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
              content.drawForm(g.getXFormObject());
            }
            document.save(out);
          }
        });
  }

  private static byte[] bytes(Output.Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
