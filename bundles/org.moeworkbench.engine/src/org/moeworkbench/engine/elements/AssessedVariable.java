package org.moeworkbench.engine.elements;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.tracks.Measurand;

/**
 * A variable, with the kind and unit that it has in effect.
 *
 * @param isAlongTrack whether it is a position that is judged along the truth's course and across
 *     it
 */
public record AssessedVariable(
    int index,
    ElementName name,
    VariableKind kind,
    Unit unit,
    Measure measure,
    String column,
    boolean isAlongTrack,
    Derivation derivation)
    implements AssessedElement {
  /** Returns whether it has a formula. */
  public boolean isDerived() {
    return !derivation.formula().isEmpty();
  }

  /** Returns what is measured for it in each sample, if anything. */
  public Optional<Measurand> measurand() {
    return Optional.ofNullable(
            switch (measure) {
              case POSITION ->
                  isAlongTrack ? Measurand.Kind.TRACK_POSITION : Measurand.Kind.POSITION;
              case POSITION3D ->
                  isAlongTrack ? Measurand.Kind.TRACK_POSITION3D : Measurand.Kind.POSITION3D;
              case IOU -> Measurand.Kind.OVERLAP;
              case SPEED -> Measurand.Kind.SPEED;
              case HEADING -> Measurand.Kind.HEADING;
              case IDENTITY -> Measurand.Kind.IDENTITY;
              case COLUMN ->
                  kind == VariableKind.ANGLE ? Measurand.Kind.ANGLE_COLUMN : Measurand.Kind.COLUMN;
              default ->
                  derivation.basis() == Derivation.Basis.PER_SAMPLE ? Measurand.Kind.DERIVED : null;
            })
        .map(found -> new Measurand(found, isDerived() ? id() : column));
  }

  /** Returns whether it is measured in each sample. */
  public boolean isPerSample() {
    return measurand().isPresent();
  }

  /** Returns whether what is measured for it is an error that may have either sign. */
  public boolean isSignedError() {
    return Variables.isSignedError(measure);
  }

  /** Returns whether it is counted for a whole run. */
  public boolean isPerRun() {
    return measure != Measure.NONE && measurand().isEmpty()
        || derivation.basis() == Derivation.Basis.PER_RUN;
  }

  /** Returns a full turn in its unit; infinity unless it is an angle. */
  public double turn() {
    return kind == VariableKind.ANGLE ? Unit.DEGREE.convert(360, unit) : Double.POSITIVE_INFINITY;
  }

  /** Returns the names of the components that are measured for it; none for a scalar. */
  public List<String> axes() {
    return measurand().map(Measurand::axes).orElse(List.of());
  }
}
