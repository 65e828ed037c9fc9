"""Writes the reference table of the distributions, by SciPy.

Run from the project's root: python3 src/test/python/distributions.py
"""
from scipy import special, stats

CASES = [
    ("normal", [1.5, 0.4], stats.norm(1.5, 0.4)),
    ("lognormal", [-0.7, 0.5], stats.lognorm(0.5, scale=2.718281828459045 ** -0.7)),
    ("student_t", [3.5, -2, 1.5], stats.t(3.5, -2, 1.5)),
    ("student_t", [40, 0.3, 2], stats.t(40, 0.3, 2)),
    ("cauchy", [0.5, 5], stats.cauchy(0.5, 5)),
    ("exponential", [2.5], stats.expon(scale=0.4)),
    ("gamma", [3, 0.01], stats.gamma(3, scale=100)),
    ("gamma", [0.4, 2], stats.gamma(0.4, scale=0.5)),
    ("inv_gamma", [2.5, 3], stats.invgamma(2.5, scale=3)),
    ("weibull", [6, 1.2], stats.weibull_min(6, scale=1.2)),
    ("uniform", [100, 101.5], stats.uniform(100, 1.5)),
    ("logistic", [-1, 0.7], stats.logistic(-1, 0.7)),
    ("gumbel", [2, 0.5], stats.gumbel_r(2, 0.5)),
    ("beta", [0.6, 14], stats.beta(0.6, 14)),
    ("beta_proportion", [0.7, 9], stats.beta(6.3, 2.7)),
    ("bernoulli", [0.3], stats.bernoulli(0.3)),
    ("bernoulli_logit", [1.2], stats.bernoulli(special.expit(1.2))),
    ("binomial", [45, 0.2], stats.binom(45, 0.2)),
    ("binomial_logit", [12, 0.8], stats.binom(12, special.expit(0.8))),
    ("poisson", [3], stats.poisson(3)),
    ("poisson", [80], stats.poisson(80)),
    ("neg_binomial_2", [6, 1.5], stats.nbinom(1.5, 1.5 / 7.5)),
]

with open("src/test/resources/reference/distributions.csv", "w") as out:
    print("name,arguments,x,log_density,log_at_most,log_at_least", file=out)
    for name, arguments, law in CASES:
        discrete = hasattr(law.dist, "pmf")
        for x in sorted({float(f"{law.ppf(p):.9g}") for p in (1e-4, 0.1, 0.45, 0.9, 1 - 1e-4)}):
            values = [x, law.logpmf(x) if discrete else law.logpdf(x), law.logcdf(x), law.logsf(x - discrete)]
            print(name, " ".join(map(str, arguments)), *(repr(float(v)) for v in values), sep=",", file=out)
