# Build with `make docs`. nbdev reads this file through the link nbs/_quarto.yml.
# A bare `quarto render` skips nbdev's processing and shows the hidden cells.
project:
  type: website
  output-dir: _docs
  render: ["*.ipynb"]

website:
  title: skegtd
  description: The skewed generalized t distribution, derived, checked and fitted
  search: true
  page-navigation: true
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - section: Start
        contents:
          - index.ipynb
          - 490_tutorial.ipynb
          - 492_other_software.ipynb
          - 308_reading.ipynb
          - 310_datasets.ipynb
          - 320_cli.ipynb
      - section: Theory
        contents:
          - 010_density.ipynb
          - 020_representation.ipynb
          - 030_moments.ipynb
          - 035_entropy.ipynb
          - 040_cdf.ipynb
          - 050_quantiles.ipynb
          - 200_distribution.ipynb
          - 202_special_cases.ipynb
          - 204_converters.ipynb
          - 060_accuracy.ipynb
          - section: Numerical tools
            contents:
              - 000_special.ipynb
              - 005_tables.ipynb
      - section: Estimation
        contents:
          - 235_fitting.ipynb
          - 230_results.ipynb
          - 220_plots.ipynb
          - 246_ties.ipynb
          - 247_survival.ipynb
          - 248_hard_inputs.ipynb
          - 112_likelihood.ipynb
          - 115_censoring.ipynb
          - 120_information.ipynb
          - 130_region.ipynb
          - 146_mle.ipynb
          - 145_limits.ipynb
          - 135_penalty.ipynb
          - 148_em_step.ipynb
          - 150_em.ipynb
          - 160_lmoments.ipynb
          - 165_lme.ipynb
          - 170_mode.ipynb
          - 173_two_moments.ipynb
          - 175_tse.ipynb
          - 210_covariance.ipynb
          - 212_wald.ipynb
          - 214_profile.ipynb
          - 215_bootstrap.ipynb
          - 216_lr_tests.ipynb
          - 217_goodness.ipynb
          - section: Inside the search
            contents:
              - 110_constant.ipynb
              - 125_optimiser.ipynb
              - 132_chart.ipynb
              - 138_surface.ipynb
              - 107_thinning.ipynb
              - 140_starts.ipynb
              - 142_cusps.ipynb
              - 144_search.ipynb
              - 162_matching.ipynb
              - 163_shapes.ipynb
              - 213_tether.ipynb
      - section: Models
        contents:
          - 245_regression.ipynb
          - 249_regression_data.ipynb
          - 260_comparison.ipynb
          - 250_rivals.ipynb
          - 262_overlay.ipynb
          - 268_partial_moments.ipynb
          - 270_risk.ipynb
          - 280_garch.ipynb
          - 282_value_at_risk.ipynb
          - 290_mixtures.ipynb
          - section: Inside the models
            contents:
              - 237_columns.ipynb
              - 238_factors.ipynb
              - 239_formulas.ipynb
              - 240_design.ipynb
              - 147_whitening.ipynb
              - 148_frontier.ipynb
              - 149_linear.ipynb
              - 252_rival_charts.ipynb
              - 254_rival_surface.ipynb
              - 256_rival_search.ipynb
              - 258_models.ipynb
              - 278_garch_search.ipynb
              - 288_mixture_em.ipynb
      - section: Studies
        contents:
          - 410_estimators.ipynb
          - 411_printed.ipynb
          - 412_boxed.ipynb
          - 413_lme_or_mle.ipynb
          - 415_small_samples.ipynb
          - 420_model_selection.ipynb
          - 440_coverage.ipynb
          - 430_martin_marietta.ipynb
          - 435_roller.ipynb
          - 450_benchmarks.ipynb
          - section: Running simulations
            contents:
              - 404_simulation.ipynb
              - 402_checkpoint.ipynb
              - 400_outcomes.ipynb
      - section: Reference
        contents:
          - 500_reference.ipynb
          - 460_errata.ipynb
          - 465_paper_index.ipynb
          - 520_released.ipynb
          - 510_contributing.ipynb
          - section: Internals
            contents:
              - 100_estimate.ipynb
              - 105_sample.ipynb
              - 118_arguments.ipynb
              - 208_fitted.ipynb
              - 225_report.ipynb
              - 206_parallel.ipynb
              - 219_empirical.ipynb
              - 300_parsing.ipynb
              - 304_table_detection.ipynb

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    html-math-method: katex
