data {
  int n;
  vector[n] im;
  int failed[n];
  int groups;
  int group[n];
}
transformed data {
  vector[n] x = log(im);
}
parameters {
  real<lower=0> median;
  real<lower=0> beta;
  real<lower=0> tau;
  vector[groups] z;
}
model {
  vector[groups] centre = log(median) + tau * z;
  failed ~ bernoulli(Phi((x - centre[group]) * inv(beta)));
  median ~ lognormal(0, 1);
  beta ~ lognormal(-0.7, 0.5);
  tau ~ normal(0, 0.5);
  z ~ normal(0, 1);
}
