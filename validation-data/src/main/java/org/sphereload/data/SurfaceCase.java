package org.sphereload.data;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sphereload.io.files.Output;
import org.sphereload.io.text.Faults;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Landmark;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;

/** One flow with its measured or simulated Cf curve, Cp curve, or both. */
public record SurfaceCase(Provenance provenance, Flow flow, Map<Quantity, Curve> curves) {
  public SurfaceCase {
    if (curves.isEmpty()) {
      throw new InvalidInputException("a case needs values of cf, cp or both");
    }
    curves = Collections.unmodifiableMap(new EnumMap<>(curves));
  }

  /** Reads a case file. */
  public static SurfaceCase read(Path file) {
    List<SurfaceCase> cases = DataSet.read(file).cases();
    if (cases.size() != 1) {
      throw new InvalidInputException(file + ": one case file is needed here");
    }
    return cases.get(0);
  }

  public void write(Path file) {
    Output.write(file, out -> CaseFile.write(this, out));
  }

  /** The same case under another name. */
  public SurfaceCase withName(String name) {
    return new SurfaceCase(
        new Provenance(name, provenance.file(), provenance.sha256(), provenance.header()),
        flow,
        curves);
  }

  public String name() {
    return provenance.name();
  }

  public Optional<Curve> curve(Quantity quantity) {
    return Optional.ofNullable(curves.get(quantity));
  }

  /** A model's values at the angles of one of the curves. */
  public double[] predict(Model model, Quantity quantity) {
    return quantity.of(model, new PreparedFlow(flow, curve(quantity).orElseThrow().thetaDeg()));
  }

  /** The NRMSE of a model on one curve; NaN if the case lacks it. */
  public double nrmse(Model model, Quantity quantity) {
    return curve(quantity)
        .map(
            curve ->
                Faults.at(
                    provenance.place() + ": " + quantity.key(),
                    () -> curve.nrmse(predict(model, quantity))))
        .orElse(Double.NaN);
  }

  public OptionalDouble locate(Landmark landmark) {
    return curve(Quantity.of(landmark))
        .map(curve -> curve.locate(landmark))
        .orElse(OptionalDouble.empty());
  }
}
