package org.sphereload.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sphereload.data.DataSet;
import org.sphereload.data.DragTable;
import org.sphereload.io.text.Faults;
import org.sphereload.model.Drag;
import org.sphereload.model.Flow;
import org.sphereload.model.Loads;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;
import org.sphereload.model.Stage;

/** The residuals of one block of a drag table. */
final class DragCluster implements Cluster {
  /** Borders of the blocks: narrow where drag changes fast. */
  private static final double[] MACH_BORDERS = {
    0.3, 0.5, 0.7, 0.9, 1.1, 1.5, 2.4, 3.5, 4.5, 5.5, 8, 12
  };

  private final DragTable block;
  private final List<PreparedFlow> flows;
  private final Objective objective;
  private final Objective.Terms terms;

  private DragCluster(DragTable block, Objective objective) {
    this.block = block;
    this.objective = objective;
    flows = block.rows().stream().map(row -> new PreparedFlow(row.flow())).toList();
    terms = Faults.at(block.provenance().place(), () -> objective.of(block.rows()));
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
    return flows.size();
  }

  @Override
  public double[][] residuals(Model model) {
    double[] cd = new double[flows.size()];
    for (int i = 0; i < cd.length; i++) {
      cd[i] = flows.get(i).solve(model).drag().total();
    }
    return new double[][] {terms.residuals(cd)};
  }

  @Override
  public Residuals<Model> changesFrom(Model centre) {
    List<Loads> before = flows.stream().map(flow -> flow.solve(centre)).toList();
    List<Drag> known = before.stream().map(Loads::drag).toList();
    return model -> {
      double[] cd = new double[flows.size()];
      for (int i = 0; i < cd.length; i++) {
        cd[i] = flows.get(i).solve(model).drag(before.get(i), known.get(i)).total();
      }
      return new double[][] {terms.residuals(cd)};
    };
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
