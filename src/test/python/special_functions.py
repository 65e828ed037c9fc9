"""Writes the reference tables of the special functions, in 40 digits by mpmath.

Run from the project's root: python3 src/test/python/special_functions.py
"""
import itertools

from mpmath import betainc, diff, digamma, erfc, gammainc, inf, log, log1p, loggamma, mp, mpf, npdf, sqrt

mp.dps = 40


def write(name, header, rows):
    with open(f"src/test/resources/reference/{name}.csv", "w") as out:
        print(header, file=out)
        for row in rows:
            print(",".join(repr(float(value)) for value in row), file=out)


def log_tail(tail, other):
    return log(tail) if tail < 0.5 else log1p(-other)


def log_phi(z):
    below, above = erfc(-mpf(z) / sqrt(2)) / 2, erfc(mpf(z) / sqrt(2)) / 2
    return z, log_tail(below, above), npdf(z) / below


def beta_tail(x, a, b, upper):
    tails = [betainc(a, b, 0, x, regularized=True), betainc(b, a, 0, 1 - mpf(x), regularized=True)]
    return log_tail(tails[upper], tails[1 - upper])


def gamma_tail(x, a, upper):
    tails = [gammainc(a, 0, x, regularized=True), gammainc(a, x, inf, regularized=True)]
    return log_tail(tails[upper], tails[1 - upper])


def with_slopes(function, *point):
    orders = [tuple(int(i == k) for i in range(len(point))) for k in range(len(point))]
    return [function(*map(mpf, point))] + [diff(function, point, order) for order in orders]


write("log-phi", "z,value,slope",
      map(log_phi, [-1e4, -300, -45, -40, -20, -8.3, -3, -1, -0.1, 0, 1e-9, 0.5, 1.7, 4, 6.5, 10, 21, 36]))
write("log-gamma", "x,value,slope",
      [(x, loggamma(x), digamma(x)) for x in [1e-200, 1e-8, 0.01, 0.5, 1, 1.4616, 2, 3.3, 8, 25, 171.5, 1e4, 1e12, 1e40]])
write("beta-tail", "upper,x,a,b,value,by_x,by_a,by_b",
      [(upper, x, a, b, *with_slopes(lambda *p: beta_tail(*p, upper), x, a, b))
       for upper, x, (a, b) in itertools.product([0, 1], [1e-5, 0.05, 0.65, 0.995],
                                                 [(0.03, 0.2), (0.3, 160), (2, 3), (1, 1), (45, 0.7), (80, 60), (0.8, 3000)])])
write("gamma-tail", "upper,x,shape,value,by_x,by_shape",
      [(upper, x, a, *with_slopes(lambda *p: gamma_tail(*p, upper), x, a))
       for upper, x, a in itertools.product([0, 1], [1e-6, 0.4, 3, 10, 95, 600], [0.05, 1, 3, 7.5, 100])])
