data {
  int n;
  vector[n] strain;
}
parameters {
  real mu;
  real<lower=0> sigma;
}
model {
  strain ~ normal(150 * mu, 150 * sigma);
  mu ~ normal(1.17, 0.1);
  sigma ~ normal(0.163, 0.02);
}
