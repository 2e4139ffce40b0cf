package org.sphereload.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.sphereload.io.text.CsvText;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Limits;
import org.sphereload.model.InvalidInputException;

/** Turns the sheets of an xlsx file into tab-separated text, a line for each row number. */
final class Workbook {
  private static final int PARTS = 10_000;

  /** Shared strings are held in memory whole, at many times their size. */
  private static final int STRING_BYTES = 10_000_000;

  private Workbook() {}

  static boolean holds(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  static List<Sheet> sheets(byte[] bytes) {
    try {
      WorkbookSize.check(bytes, PARTS, STRING_BYTES);
      return read(bytes);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          "is a zip file, but not a readable xlsx workbook; save it again as xlsx or CSV");
    }
  }

  private static List<Sheet> read(byte[] bytes) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    long total = 0;
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      for (var sheet : book.getSheets().toList()) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int written = 0;
        try (Stream<Row> rows = sheet.openStream()) {
          for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
            Row row = each.next();
            String line = line(row);
            if (line.isBlank()) {
              continue;
            }
            Limits.check(row.getRowNum(), Limits.ROWS, "rows");
            byte[] encoded =
                ("\n".repeat(Math.max(0, row.getRowNum() - written - 1)) + line + "\n")
                    .getBytes(UTF_8);
            total += encoded.length;
            Limits.check(total, Limits.FILE_BYTES, "bytes of cells");
            text.writeBytes(encoded);
            written = row.getRowNum();
          }
        }
        if (text.size() > 0) {
          sheets.add(new Sheet(sheet.getName(), padded(text.toString(UTF_8))));
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new InvalidInputException("the workbook is empty");
    }
    return sheets;
  }

  /** A sheet does not store the empty cells that end a row, but they are cells all the same. */
  private static byte[] padded(String text) {
    long widest = text.lines().mapToLong(Workbook::tabs).max().orElse(0);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    text.lines()
        .forEach(
            line -> {
              out.writeBytes(
                  (line + "\t".repeat((int) (widest - tabs(line))) + "\n").getBytes(UTF_8));
              Limits.check(out.size(), Limits.FILE_BYTES, "bytes of cells");
            });
    return out.toByteArray();
  }

  private static long tabs(String line) {
    return line.chars().filter(c -> c == '\t').count();
  }

  private static String line(Row row) {
    StringJoiner line = new StringJoiner("\t");
    Limits.check(row.getCellCount(), Limits.COLUMNS, "columns");
    for (Cell cell : row) {
      String raw =
          cell == null
              ? null
              : cell.getValue() instanceof Boolean truth ? truth.toString() : cell.getRawValue();
      boolean uncomputed =
          cell != null
              && cell.getFormula() != null
              && (raw == null || raw.isEmpty())
              && !(cell.getValue() instanceof String);
      String text =
          Faults.printable(uncomputed ? "formula without a saved value" : raw == null ? "" : raw);
      line.add(text.contains("\"") ? CsvText.inQuotes(text) : text);
      Limits.check(line.length(), Limits.LINE_CHARS, "characters in a row");
    }
    return line.toString();
  }
}
