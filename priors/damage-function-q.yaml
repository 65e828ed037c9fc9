# A judgement, not a published prior, for PGV in cm/s and a constant first shape.
beta1: normal(4, 4)             # little loss without shaking
beta2: normal(0, 0.1)           # 100 cm/s rarely moves the log odds by more than 20
q: lognormal(0, 1.5)
