package dev.fragilis.internal.structure.pier;

import java.io.Serializable;

/**
 * A solid rectangular section, reinforced alike at both faces.
 *
 * @param depth its side in the direction of shaking
 * @param cover from a face to the centre of the bars beside it
 * @param faceSteel the area of the bars at each of the two faces that bending strains most
 * @param sideSteel the area of all the other bars, spread evenly between those faces
 * @param hoopArea the area of all the legs of one set of hoops that run in the direction of shaking
 * @param confinement the volume of hoops over that of the core which they confine
 */
public record Section(
    double depth,
    double width,
    double cover,
    double faceSteel,
    double sideSteel,
    double hoopArea,
    double hoopSpacing,
    double confinement)
    implements Serializable {
  /** The highway code counts no more than this. */
  public static final double MOST_CONFINEMENT = 0.018;

  private static final double MOST_STEEL = 0.1;

  public Section {
    if (!(depth > 0 && width > 0 && cover > 0 && 4 * cover < depth)) {
      throw new IllegalArgumentException(
          "The sides must be above 0, and the cover between 0 and a quarter of the depth.");
    }
    if (!(faceSteel > 0 && sideSteel >= 0 && hoopArea >= 0 && hoopSpacing > 0)) {
      throw new IllegalArgumentException("The face steel and the hoop spacing must be above 0.");
    }
    if (2 * faceSteel + sideSteel > MOST_STEEL * depth * width) {
      throw new IllegalArgumentException("The bars take up over a tenth of the section.");
    }
    if (!(confinement >= 0 && confinement <= MOST_CONFINEMENT)) {
      throw new IllegalArgumentException("The confinement must lie between 0 and 0.018.");
    }
  }

  double area() {
    return depth * width;
  }

  double effectiveDepth() {
    return depth - cover;
  }
}
