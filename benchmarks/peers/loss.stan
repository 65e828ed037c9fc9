data {
  int n;
  vector[n] im;
  vector[n] loss;
}
parameters {
  real beta1;
  real beta2;
  real<lower=0> q;
}
model {
  loss ~ beta(q, exp(log(q) + beta1 + beta2 * im));
  [beta1, beta2] ~ normal(0, 10);
  q ~ lognormal(0, 1.5);
}
