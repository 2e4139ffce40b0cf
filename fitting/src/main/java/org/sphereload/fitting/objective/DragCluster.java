package org.sphereload.fitting.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sphereload.data.DataSet;
import org.sphereload.data.DragTable;
import org.sphereload.fitting.solver.Residuals;
import org.sphereload.io.text.Faults;
import org.sphereload.model.Flow;
import org.sphereload.model.Model;
import org.sphereload.model.Slopes;
import org.sphereload.model.Stage;

/** The residuals of one block of a drag table. */
final class DragCluster implements Cluster {
  /** Borders of the blocks: narrow where drag changes fast. */
  private static final double[] MACH_BORDERS = {
    0.3, 0.5, 0.7, 0.9, 1.1, 1.5, 2.4, 3.5, 4.5, 5.5, 8, 12
  };

  private final DragTable block;

  private final Objective objective;
  private final List<Targets> targets;

  private DragCluster(DragTable block, Objective objective) {
    this.block = block;
    this.objective = objective;
    targets =
        Faults.at(
            block.provenance().place(), () -> block.rows().stream().map(objective::of).toList());
  }

  static List<DragCluster> blocks(DragTable table, Objective objective) {
    return table.rows().stream()
        .collect(Collectors.groupingBy(row -> block(row.flow()), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(rows -> new DragCluster(new DragTable(table.provenance(), rows), objective))
        .toList();
  }

  /** Rows at Mach 0 form a block for each decade of Re. */
  private static long block(Flow flow) {
    return flow.mach() == 0
        ? (long) Math.floor(Math.log10(flow.reynolds())) - 100
        : Arrays.stream(MACH_BORDERS).filter(border -> flow.mach() >= border).count();
  }

  @Override
  public DataSet data() {
    return DataSet.of(block);
  }

  @Override
  public int points() {
    return targets.size();
  }

  @Override
  public double sumOfSquares(Model model) {
    double sum = 0;
    for (int i = 0; i < targets.size(); i++) {
      sum +=
          targets
              .get(i)
              .sumOfSquares(new double[] {model.at(block.rows().get(i).flow()).drag().total()});
    }
    return sum;
  }

  @Override
  public List<Slopes> slopes(Model model) {
    List<Slopes> slopes = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      slopes.add(
          targets.get(i).residuals(model.sensitivities(block.rows().get(i).flow()).ofDrag()));
    }
    return slopes;
  }

  @Override
  public Optional<Residuals<Model>> in(Stage stage) {
    return stage.landmark().isPresent()
        ? Optional.empty()
        : data().where(flow -> stage.regimes().contains(flow.regime())).drag().stream()
            .findFirst()
            .map(rows -> new DragCluster(rows, objective));
  }
}
