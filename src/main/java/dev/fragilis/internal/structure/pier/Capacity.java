package dev.fragilis.internal.structure.pier;

import java.io.Serializable;

/**
 * What a pier can bear, as calculated and before any model error.
 *
 * @param backbone force against the displacement of the top from the footing
 * @param ultimateDisplacement at flexural failure
 * @param shear the shear capacity of concrete and hoops together
 * @param ductility the ductility at which it fails in shear after yielding
 */
public record Capacity(Takeda backbone, double ultimateDisplacement, double shear, double ductility)
    implements Serializable {}
