package org.sphereload.notebooks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.sphereload.data.DataSet;
import org.sphereload.model.Flow;
import org.sphereload.model.Model;

class NotebookTest {
  @Test
  void aSweepHoldsStokesDrag() {
    var table = Notebook.sweepTable(Model.refined(), "Re", re -> Flow.of(re, 0), 1e-6, 1e-8);
    assertArrayEquals(
        new double[] {24, 24},
        table.doubleColumn("cd").multiply(table.doubleColumn("Re")).asDoubleArray(),
        1e-4);
  }

  @Test
  void textInAViewStaysText() {
    String html =
        Views.of(DataSet.bundled().named("re10").withName("<script>"))
            + Views.of(Notebook.evaluate(Flow.of(1, 0), Model.paper().withName("<script>")));
    assertTrue(html.contains("&lt;script&gt;") && !html.contains("<script>"));
  }
}
