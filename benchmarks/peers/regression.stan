data {
  int n;
  vector[n] x1;
  vector[n] x2;
  vector[n] x3;
  int failed[n];
}
transformed data {
  matrix[n, 3] x = append_col(append_col(x1, x2), x3);
}
parameters {
  real b0;
  real b1;
  real b2;
  real b3;
}
model {
  // Stan's fused form, which is its fastest.
  failed ~ bernoulli_logit_glm(x, b0, [b1, b2, b3]');
  [b0, b1, b2, b3] ~ normal(0, 2.5);
}
