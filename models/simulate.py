"""Writes the simulated tables of the example models: python3 models/simulate.py

None of them is a record of real tests or damage. The true parameters are in the code below.
"""
import csv
import math
import random
from pathlib import Path
from statistics import NormalDist

HERE = Path(__file__).parent
PHI = NormalDist().cdf


def write(path, header, rows):
    with (HERE / path).open("w", newline="") as out:
        csv.writer(out, lineterminator="\n").writerows([header.split(","), *rows])


def bearings(rng):
    """mu 1.35, sigma 0.15, tau 0.1, age_effect -0.008 a year; the rig stops at 230%."""
    for maker, tests in zip("ABCDEF", (14, 12, 10, 8, 4, 2)):
        shift = rng.gauss(0, 0.1)
        for _ in range(tests):
            age = rng.choice((0, 5, 12, 20, 27))
            strain = round(150 * rng.gauss(1.35 + shift - 0.008 * age, 0.15))
            yield maker, age, min(strain, 230), "yes" if strain < 230 else "no"


def stripes(rng):
    """median 0.9 g, beta 0.45."""
    for pga in (0.2, 0.4, 0.6, 0.8, 1.0, 1.3, 1.6, 2.0):
        yield pga, sum(rng.random() < PHI(math.log(pga / 0.9) / 0.45) for _ in range(30)), 30


def damage_states(rng):
    """medians 0.3, 0.55 and 0.95 g, beta 0.5."""
    for _ in range(240):
        pga = round(rng.lognormvariate(math.log(0.5), 0.55), 2)
        felt = pga * rng.lognormvariate(0, 0.5)
        yield pga, ("none", "slight", "moderate", "severe")[sum(felt > m for m in (0.3, 0.55, 0.95))]


def cloud(rng):
    """intercept 1.4, slope 1.1, sigma 0.35."""
    for _ in range(80):
        sa = round(rng.lognormvariate(math.log(0.6), 0.7), 3)
        yield sa, round(rng.lognormvariate(1.4 + 1.1 * math.log(sa), 0.35), 2)


def capacities(rng):
    """median 1100 gal, beta 0.4; the analyses stop at 1600 gal."""
    for _ in range(40):
        capacity = round(rng.lognormvariate(math.log(1100), 0.4))
        yield min(capacity, 1600), "yes" if capacity < 1600 else "no"


def ranks(rng):
    """beta1 6.3, beta2 -0.04 for each cm/s, q 0.3."""
    for _ in range(594):
        pgv = round(min(rng.lognormvariate(math.log(30), 0.7), 160))
        loss = rng.betavariate(0.3, 0.3 * math.exp(6.3 - 0.04 * pgv))
        yield pgv, ("D", "C", "B", "A", "As")[sum(loss > bound for bound in (0.05, 0.3, 0.65, 0.9))]


def losses(rng):
    """beta1 4, beta2 -0.035 for each cm/s, phi 5; rounded to a hundredth."""
    for _ in range(150):
        pgv = rng.randint(10, 220)
        mean = 1 / (1 + math.exp(4 - 0.035 * pgv))
        yield pgv, round(rng.betavariate(5 * mean, 5 * (1 - mean)), 2)


def regression(rng):
    """The coefficients are listed in loss-regression/model.yaml."""
    for _ in range(200):
        pgv, height, jacketed = rng.randint(30, 150), rng.randint(6, 24), rng.random() < 0.4
        mean = 1 / (1 + math.exp(1 - 1.5 * math.log(pgv / 80) - 0.04 * (height - 15) + 0.9 * jacketed))
        precision = math.exp(2.8 + 0.7 * jacketed - 0.5 * math.log(pgv / 80))
        loss = rng.betavariate(mean * precision, (1 - mean) * precision)
        yield pgv, height, "yes" if jacketed else "no", f"{loss:.3g}"


for seed, (path, header, rows) in enumerate([
    ("bearing-makers/tests.csv", "maker,age,strain,ruptured", bearings),
    ("pier-stripes/stripes.csv", "pga,failures,trials", stripes),
    ("pier-damage-states/survey.csv", "pga,state", damage_states),
    ("pier-cloud/analyses.csv", "sa,ductility", cloud),
    ("pier-capacities/capacities.csv", "capacity,failed", capacities),
    ("damage-ranks/piers.csv", "pgv,rank", ranks),
    ("damage-losses/losses.csv", "pgv,loss", losses),
    ("loss-regression/piers.csv", "pgv,height,jacketed,loss", regression),
], start=1):
    write(path, header, rows(random.Random(seed)))
