"""The simulated problems that the benchmarks share, and a timed run of the product on one."""
import csv
import json
import math
import os
import random
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import NormalDist

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "benchmarks"
PHI = NormalDist().cdf

FRAGILITY_PRIORS = "priors:\n  median: lognormal(0, 1)\n  beta: lognormal(-0.7, 0.5)\n"
DAMAGE_PRIORS = "priors:\n  beta1: normal(0, 10)\n  beta2: normal(0, 10)\n  q: lognormal(0, 1.5)\n"


def rupture(rng, rows):
    return [{"strain": strain} for strain in (131, 173, 179, 204)]


def fragility(rng, rows, groups=0):
    shifts = [rng.gauss(0, 0.25) for _ in range(groups)]
    for row in range(rows):
        im = round(rng.lognormvariate(-0.5, 0.7), 6)
        shift = shifts[row % groups] if groups else 0
        failed = int(rng.random() < PHI((math.log(im / 0.9) - shift) / 0.45))
        yield {"im": im, "failed": failed} | ({"group": row % groups + 1} if groups else {})


def beta_loss(rng, im, beta1, beta2, q):
    return rng.betavariate(q, q * math.exp(beta1 + beta2 * im))


def loss(rng, rows):
    for _ in range(rows):
        im = round(rng.uniform(0.1, 2.5), 6)
        yield {"im": im, "loss": f"{beta_loss(rng, im, 3.5, -1.4, 2.5):.6g}"}


def ranks(rng, rows):
    for _ in range(rows):
        im = round(min(rng.lognormvariate(-1.3, 0.7), 1.8), 6)
        drawn = beta_loss(rng, im, 6, -3.8, 0.35)
        yield {"im": im, "rank": sum(drawn > bound for bound in (0.05, 0.3, 0.65, 0.9))}


def regression(rng, rows):
    for _ in range(rows):
        x = [round(rng.gauss(0, 1), 6) for _ in range(3)]
        odds = math.exp(-1 + 1.2 * x[0] + 0.5 * x[1] - 0.3 * x[2])
        yield {"x1": x[0], "x2": x[1], "x3": x[2], "failed": int(rng.random() < odds / (1 + odds))}


# name: (rows, the table, the model)
WORKLOADS = {
    "rupture": (4, rupture, "family: rupture\nallowable: 150\npriors:\n  mu: normal(1.17, 0.1)\n  sigma: normal(0.163, 0.02)\n"),
    "fragility": (10_000, fragility, "family: fragility\n" + FRAGILITY_PRIORS),
    "language": (10_000, fragility, "model: |\n  median ~ lognormal(0, 1)\n  beta ~ lognormal(-0.7, 0.5)\n"
                                    "  failed ~ bernoulli(Phi(log(im / median) / beta))\n"),
    "loss": (5_000, loss, "family: damage-function\n" + DAMAGE_PRIORS),
    "ranks": (594, ranks, "family: damage-function\nranks: {0: 0, 1: 0.1, 2: 0.5, 3: 0.8, 4: 1}\n" + DAMAGE_PRIORS),
    "grouped": (10_000, lambda rng, rows: fragility(rng, rows, 200),
                "family: fragility\n" + FRAGILITY_PRIORS + "  tau: normal(0, 0.5)\n"),
    "regression": (10_000, regression, "model: |\n" + "".join(f"  b{k} ~ normal(0, 2.5)\n" for k in range(4))
                   + "  failed ~ bernoulli_logit(b0 + b1 * x1 + b2 * x2 + b3 * x3)\n"),
}


@dataclass
class Timing:
    whole_seconds: float
    peak_megabytes: float
    sampling_seconds: float = math.nan
    least_ess: float = math.nan
    means: dict = None


def write(name, scale=1):
    """Writes a workload's table and model file, and returns the latter."""
    rows, table, model = WORKLOADS[name]
    WORK.mkdir(parents=True, exist_ok=True)
    records = list(table(random.Random(2), rows * scale))
    with (WORK / f"{name}.csv").open("w", newline="") as out:
        writer = csv.DictWriter(out, records[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(records)
    (WORK / f"{name}.yaml").write_text(f"data: {name}.csv\n{model}")
    return WORK / f"{name}.yaml"


def timed(*arguments, java_options=""):
    """Runs the product, writing into the work folder."""
    began = time.monotonic()
    process = subprocess.Popen([ROOT / "fragilis", *map(str, arguments), "--quiet", "--out", WORK / "run"],
                               stdout=subprocess.DEVNULL, env=os.environ | {"FRAGILIS_OPTS": java_options})
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 3):
        sys.exit(f"fragilis {arguments[0]} {arguments[1]} failed")
    return Timing(time.monotonic() - began, usage.ru_maxrss / 1024)


def fit(model, *flags, java_options="", repeats=3):
    """Returns the fit of median whole time among several seeds."""
    timings = []
    for seed in range(1, repeats + 1):
        timing = timed("fit", model, "--seed", seed, *flags, java_options=java_options)
        with (WORK / "run" / "summary.csv").open() as file:
            rows = [row for row in csv.DictReader(file) if "[" not in row["variable"]]
        timing.sampling_seconds = json.loads((WORK / "run" / "run.json").read_text())["sampling_seconds"]
        timing.least_ess = min(float(row["ess_bulk"]) for row in rows)
        timing.means = {row["variable"]: float(row["mean"]) for row in rows}
        timings.append(timing)
    return sorted(timings, key=lambda timing: timing.whole_seconds)[repeats // 2]


def build():
    subprocess.run([ROOT / "fragilis", "--version"], check=True, stdout=subprocess.DEVNULL)


def print_row(*cells):
    print("| " + " | ".join(f"{cell:,.{0 if cell >= 100 else 1 if cell >= 10 else 2}f}" if isinstance(cell, float) else str(cell)
                            for cell in cells) + " |", flush=True)
