# The prior of Dang, Sato, Igarashi, Hayashi and Adachi for rupture strain / allowable strain.
# Its centres come from 112 tests of new bearings with an allowable strain of 300%, whose ratio had
# mean 1.171 and standard deviation 0.163. Its spreads are the paper's choice.
mu: normal(1.17, 0.1)
sigma: normal(0.163, 0.02)
