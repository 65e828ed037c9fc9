# A judgement, not a published prior, for PGV in cm/s and a constant precision.
beta1: normal(4, 4)             # little loss without shaking
beta2: normal(0, 0.1)           # 100 cm/s rarely moves the log odds by more than 20
phi: lognormal(1.5, 1.5)
