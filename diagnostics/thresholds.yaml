# The limits by which a run is judged. A run that fails one is still written, and the command
# exits with status 3. To set your own, put the keys to change in a file and pass
# --thresholds FILE. docs/diagnostics.md explains each check.

max_rhat: 1.01

# Effective draws, in the bulk and in the tails of each variable.
min_ess_per_chain: 100
min_ess_per_draw: 0.001

# Shares of all draws. Any divergence, and any draw at the largest tree depth, is reported.
max_divergent_share: 0.001
max_tree_depth_share: 0.1

# For each chain.
min_ebfmi: 0.3

# Importance sampling over S draws is trusted up to the smaller of this and 1 - 1 / log10(S).
max_pareto_k: 0.7

# Above this, `prior sensitivity` calls a figure sensitive to the prior or to the likelihood.
# That is a finding about the model and not a fault of the run, so it still exits with status 0.
max_sensitivity: 0.05
