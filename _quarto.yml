# Build with `make docs`. nbdev reads this file through the link nbs/_quarto.yml.
# A bare `quarto render` skips nbdev's processing and shows the hidden cells.
project:
  type: website
  output-dir: _docs
  render: ["*.ipynb", "*/*.ipynb"]

website:
  title: skegtd
  description: The skewed generalized t distribution, derived, checked and fitted
  search: true
  page-navigation: true
  sidebar:
    style: floating
    # In the reader's order. The top sections are open, and those inside them folded.
    collapse-level: 2
    contents:
      - index.ipynb
      - section: Start
        contents:
          - 0_guide/01_tutorial.ipynb
          - 0_guide/02_other_software.ipynb
          - 0_guide/10_notation.ipynb
      - section: The paper
        contents:
          - 1_distribution/03_density.ipynb
          - 1_distribution/04_representation.ipynb
          - 1_distribution/05_moments.ipynb
          - 1_distribution/06_cdf.ipynb
          - 1_distribution/09_information.ipynb
          - 3_estimation/08_em.ipynb
          - 1_distribution/08_lmoments.ipynb
          - 3_estimation/10_lme.ipynb
          - 3_estimation/11_tse.ipynb
          - section: Simulations
            contents:
              - 8_studies/04_estimators.ipynb
              - 8_studies/05_paper_tables.ipynb
              - 8_studies/06_small_samples.ipynb
              - 8_studies/07_model_selection.ipynb
          - section: Applications
            contents:
              - 9_applications/01_roller.ipynb
              - 9_applications/02_martin_marietta.ipynb
              - 9_applications/04_centiles.ipynb
              - 9_applications/03_value_at_risk.ipynb
          - 0_guide/07_errata.ipynb
      - section: Beyond the paper
        contents:
          - section: Distribution
            contents:
              - 3_estimation/12_rv_continuous.ipynb
              - 1_distribution/07_quantiles.ipynb
              - 1_distribution/10_parametrisations.ipynb
              - 1_distribution/12_partial_moments.ipynb
              - 1_distribution/11_accuracy.ipynb
          - section: Estimation
            contents:
              - 5_models/01_univariate.ipynb
              - 5_models/02_fit_many.ipynb
              - 3_estimation/06_mle.ipynb
              - 2_likelihood/07_parameter_space.ipynb
              - 2_likelihood/09_penalty.ipynb
              - 3_estimation/15_posterior.ipynb
              - 3_estimation/14_prior.ipynb
          - section: Inference
            contents:
              - 4_inference/07_intervals.ipynb
              - 4_inference/13_few_groups.ipynb
              - 4_inference/03_wald.ipynb
              - 4_inference/04_profile.ipynb
              - 4_inference/05_bootstrap.ipynb
              - 4_inference/06_hypothesis_tests.ipynb
              - 4_inference/08_plots.ipynb
              - 4_inference/09_regression_plots.ipynb
              - 4_inference/02_rows.ipynb
              - 4_inference/11_results.ipynb
          - section: Models
            contents:
              - 5_models/04_regression.ipynb
              - 3_estimation/18_distributional.ipynb
              - 3_estimation/17_smoothing.ipynb
              - 5_models/03_predictions.ipynb
              - 5_models/06_mixed.ipynb
              - 5_models/07_measurement_error.ipynb
              - 5_models/08_mixtures.ipynb
              - 5_models/09_mixture_em.ipynb
              - 5_models/10_mixture_results.ipynb
              - 5_models/11_mixture_predictions.ipynb
              - 6_selection/03_comparison.ipynb
              - 6_selection/01_families.ipynb
              - 5_models/13_risk.ipynb
              - 5_models/15_garch.ipynb
          - section: Studies
            contents:
              - 8_studies/08_coverage.ipynb
              - 8_studies/09_regression_coverage.ipynb
              - 8_studies/10_distributional_coverage.ipynb
              - 8_studies/11_latent_coverage.ipynb
              - 8_studies/12_mixtures.ipynb
              - 8_studies/13_test_sizes.ipynb
              - 8_studies/14_search.ipynb
              - 8_studies/15_benchmarks.ipynb
      - section: How to
        contents:
          - 7_io/03_reading.ipynb
          - 7_io/06_cli.ipynb
          - 0_guide/03_difficult_data.ipynb
          - 0_guide/04_censored_data.ipynb
          - 0_guide/05_regression_data.ipynb
          - 7_io/07_sklearn.ipynb
          - 8_studies/03_simulation.ipynb
          - 8_studies/02_checkpoint.ipynb
      - section: Reference
        contents:
          - 0_guide/06_reference.ipynb
          - 7_io/04_datasets.ipynb
          - 0_guide/11_bibliography.ipynb
      - section: Internals
        contents:
          - 0_guide/09_contributing.ipynb
          - section: Numerics
            contents:
              - 1_distribution/01_validation.ipynb
              - 1_distribution/02_numerics.ipynb
              - 1_distribution/13_mixture.ipynb
          - section: Likelihood
            contents:
              - 2_likelihood/01_observations.ipynb
              - 2_likelihood/02_binning.ipynb
              - 2_likelihood/03_differences.ipynb
              - 2_likelihood/04_derivatives.ipynb
              - 2_likelihood/05_censoring.ipynb
              - 2_likelihood/06_model.ipynb
              - 2_likelihood/08_parametrisation.ipynb
              - 2_likelihood/17_links.ipynb
              - 2_likelihood/18_marginal.ipynb
              - 2_likelihood/19_quadrature.ipynb
              - 2_likelihood/20_moving_nodes.ipynb
          - section: Formulas and tables
            contents:
              - 2_likelihood/10_whitening.ipynb
              - 2_likelihood/11_columns.ipynb
              - 2_likelihood/14_factors.ipynb
              - 2_likelihood/15_formulas.ipynb
              - 2_likelihood/16_design.ipynb
              - 2_likelihood/12_responses.ipynb
              - 2_likelihood/13_splines.ipynb
          - section: Search and sampling
            contents:
              - 3_estimation/01_estimate.ipynb
              - 3_estimation/02_newton.ipynb
              - 3_estimation/03_stacking.ipynb
              - 3_estimation/04_nonsmooth.ipynb
              - 3_estimation/05_multistart.ipynb
              - 3_estimation/07_linear.ipynb
              - 3_estimation/16_standard_units.ipynb
              - 3_estimation/20_latent_search.ipynb
              - 3_estimation/09_moment_matching.ipynb
              - 3_estimation/13_sampler.ipynb
              - 3_estimation/19_general_posterior.ipynb
              - 5_models/14_garch_search.ipynb
              - 6_selection/02_family_fits.ipynb
              - 5_models/12_fit_mixture.ipynb
          - section: Results and files
            contents:
              - 4_inference/01_fitted.ipynb
              - 4_inference/10_summary.ipynb
              - 4_inference/12_latent_results.ipynb
              - 5_models/05_latent_linear.ipynb
              - 7_io/01_parsing.ipynb
              - 7_io/02_table_detection.ipynb
              - 7_io/05_arguments.ipynb
              - 8_studies/01_outcomes.ipynb
              - 0_guide/08_released.ipynb

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    grid: {margin-width: 190px}
    html-math-method: katex
