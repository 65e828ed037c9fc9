package dev.fragilis.internal.hazard.site;

import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.motion.fault.Fault;
import java.io.Serializable;

/** A fault, with when it breaks and how its shaking falls with distance. */
public record ActiveFault(Fault fault, Recurrence recurrence, Attenuation attenuation)
    implements Serializable {}
