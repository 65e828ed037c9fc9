data {
  int n;
  vector[n] im;
  int failed[n];
}
transformed data {
  vector[n] x = log(im);
}
parameters {
  real<lower=0> median;
  real<lower=0> beta;
}
model {
  failed ~ bernoulli(Phi((x - log(median)) * inv(beta)));
  median ~ lognormal(0, 1);
  beta ~ lognormal(-0.7, 0.5);
}
