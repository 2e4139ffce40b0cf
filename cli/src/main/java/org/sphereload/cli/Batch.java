package org.sphereload.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.sphereload.fitting.FittedModel;
import org.sphereload.io.files.Line;
import org.sphereload.io.headings.ColumnNames;
import org.sphereload.io.tables.NamedTable;
import org.sphereload.model.InvalidInputException;

/**
 * Streams a table through the model: one thread reads, all cores compute, and the order is kept.
 */
final class Batch {
  private static final int CHUNK_ROWS = 4096;
  private static final int CHUNK_CHARS = 200_000;

  /** Bounds the memory on a machine of very many cores. */
  private static final int MOST_THREADS = 16;

  private final NamedTable table;
  private final BatchRows rows;
  private final Console console;
  private final Map<String, BatchRows.Tally> warnings = new LinkedHashMap<>();
  private long done;

  Batch(NamedTable table, ColumnNames names, FittedModel model, Console console) {
    this.table = table;
    this.rows = new BatchRows(table, names, model);
    this.console = console;
  }

  void writeTo(OutputStream out) throws IOException {
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Deque<CompletableFuture<BatchRows.Result>> pending = new ArrayDeque<>();
    try {
      out.write(rows.header().getBytes(UTF_8));
      for (List<Line> chunk = nextChunk(); !chunk.isEmpty(); chunk = nextChunk()) {
        List<Line> lines = chunk;
        pending.add(CompletableFuture.supplyAsync(() -> rows.evaluate(lines), pool));
        if (pending.size() > 2 * threads) {
          write(pending.remove(), out);
        }
      }
      while (!pending.isEmpty()) {
        write(pending.remove(), out);
      }
    } finally {
      pool.shutdownNow();
    }
    if (done == 0) {
      throw new InvalidInputException("the table has a header but no rows");
    }
    console.note(rows.account());
    rows.warnings().forEach(console::warn);
    warnings.forEach(
        (text, tally) ->
            console.warn(
                text
                    + " ("
                    + tally.count()
                    + " of "
                    + done
                    + " rows, the first on line "
                    + tally.firstLine()
                    + ")"));
  }

  private List<Line> nextChunk() {
    List<Line> chunk = new ArrayList<>(CHUNK_ROWS);
    int chars = 0;
    for (Line line;
        chunk.size() < CHUNK_ROWS
            && chars < CHUNK_CHARS
            && (line = table.nextRow(comment -> {})) != null; ) {
      chunk.add(line);
      chars += line.text().length();
    }
    return chunk;
  }

  private void write(CompletableFuture<BatchRows.Result> future, OutputStream out)
      throws IOException {
    BatchRows.Result result;
    try {
      result = future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof InvalidInputException fault ? fault : e;
    }
    out.write(result.bytes());
    result.warnings().forEach((text, tally) -> warnings.merge(text, tally, BatchRows.Tally::plus));
    done += result.rows();
    if (done > 100_000 && console.isTerminal()) {
      console.progress(done + " rows");
    }
  }
}
