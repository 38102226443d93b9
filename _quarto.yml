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
          - 00_guide/01_tutorial.ipynb
          - 00_guide/02_walk_through.ipynb
          - 06_models/03_univariate.ipynb
          - 06_models/06_regression.ipynb
          - 00_guide/03_other_software.ipynb
          - 00_guide/10_notation.ipynb
      - section: The paper
        contents:
          - 00_guide/07_paper.ipynb
          - 01_distribution/03_density.ipynb
          - 01_distribution/04_representation.ipynb
          - 01_distribution/05_moments.ipynb
          - 01_distribution/06_cdf.ipynb
          - 01_distribution/09_information.ipynb
          - 04_estimation/10_em.ipynb
          - 01_distribution/08_lmoments.ipynb
          - 04_estimation/12_lme.ipynb
          - 04_estimation/13_tse.ipynb
          - section: Simulations
            contents:
              - 09_studies/04_estimators.ipynb
              - 09_studies/05_paper_tables.ipynb
              - 09_studies/06_small_samples.ipynb
              - 09_studies/08_model_selection.ipynb
          - section: Applications
            contents:
              - 10_applications/01_roller.ipynb
              - 10_applications/02_martin_marietta.ipynb
          - 00_guide/08_errata.ipynb
      - section: Beyond the paper
        contents:
          - section: Distribution
            contents:
              - 04_estimation/14_rv_continuous.ipynb
              - 01_distribution/07_quantiles.ipynb
              - 01_distribution/10_parametrisations.ipynb
              - 01_distribution/12_partial_moments.ipynb
              - 01_distribution/11_accuracy.ipynb
              - 01_distribution/14_exact.ipynb
          - section: Estimation
            contents:
              - 06_models/04_fit_many.ipynb
              - 06_models/02_automatic.ipynb
              - 04_estimation/07_mle.ipynb
              - 03_likelihood/06_parameter_space.ipynb
              - 03_likelihood/08_penalty.ipynb
              - 04_estimation/19_posterior.ipynb
              - 04_estimation/17_prior.ipynb
          - section: Inference
            contents:
              - 05_inference/13_intervals.ipynb
              - 05_inference/14_distribution_free.ipynb
              - 05_inference/24_few_groups.ipynb
              - 05_inference/05_covariance.ipynb
              - 05_inference/03_dependence.ipynb
              - 05_inference/07_wald.ipynb
              - 05_inference/08_profile.ipynb
              - 05_inference/09_bootstrap.ipynb
              - 05_inference/10_hypothesis_tests.ipynb
              - 05_inference/11_goodness_of_fit.ipynb
              - 05_inference/20_checks.ipynb
              - 05_inference/12_misfit.ipynb
              - 05_inference/15_plots.ipynb
              - 05_inference/16_regression_plots.ipynb
              - 05_inference/02_scores.ipynb
              - 05_inference/23_results.ipynb
          - section: Models
            contents:
              - 04_estimation/21_distributional.ipynb
              - 04_estimation/20_smoothing.ipynb
              - 05_inference/19_predictions.ipynb
              - 05_inference/21_slopes.ipynb
              - 06_models/05_regression_result.ipynb
              - 06_models/11_mixed.ipynb
              - 06_models/12_mixed_distributional.ipynb
              - 06_models/14_measurement_error.ipynb
              - 06_models/18_mixtures.ipynb
              - 06_models/15_mixture_search.ipynb
              - 06_models/16_mixture_uncertainty.ipynb
              - 07_selection/03_comparison.ipynb
              - 07_selection/01_families.ipynb
              - 06_models/19_risk.ipynb
              - 08_interfaces/12_garch.ipynb
          - section: Worked examples
            contents:
              - 10_applications/04_centiles.ipynb
              - 10_applications/03_value_at_risk.ipynb
          - section: Studies
            contents:
              - 09_studies/09_coverage.ipynb
              - 09_studies/10_regression_coverage.ipynb
              - 09_studies/11_distributional_coverage.ipynb
              - 09_studies/12_latent_coverage.ipynb
              - 09_studies/13_mixtures.ipynb
              - 09_studies/14_test_sizes.ipynb
              - 09_studies/15_search.ipynb
              - 09_studies/16_benchmarks.ipynb
              - 09_studies/17_wrong_model.ipynb
              - 09_studies/18_real_data.ipynb
              - 09_studies/07_automatic_rule.ipynb
      - section: How to
        contents:
          - 02_data/18_reading.ipynb
          - 08_interfaces/05_cli.ipynb
          - 00_guide/04_difficult_data.ipynb
          - 00_guide/05_censored_data.ipynb
          - 00_guide/06_regression_data.ipynb
          - 06_models/24_loading.ipynb
          - 08_interfaces/03_predicting.ipynb
          - 08_interfaces/09_sklearn.ipynb
          - 08_interfaces/08_residual_regressor.ipynb
          - 08_interfaces/07_probabilistic.ipynb
          - 09_studies/03_simulation.ipynb
          - 09_studies/02_checkpoint.ipynb
          - 00_guide/11_upgrading.ipynb
      - section: Reference
        contents:
          - 11_reference/01_overview.ipynb
          - section: Distribution
            contents:
              - 11_reference/02_distribution.ipynb
              - 11_reference/03_conversions.ipynb
              - 11_reference/04_l_moments.ipynb
              - 11_reference/05_fisher_information.ipynb
          - section: Fitting a sample
            contents:
              - 11_reference/06_fit.ipynb
              - 11_reference/07_fit_result.ipynb
              - 11_reference/08_intervals.ipynb
              - 11_reference/09_tests.ipynb
              - 11_reference/10_scores.ipynb
              - 11_reference/11_keeping.ipynb
              - 11_reference/12_fit_many.ipynb
          - section: Regression
            contents:
              - 11_reference/13_regress.ipynb
              - 11_reference/14_regression_result.ipynb
              - 11_reference/15_predictions.ipynb
          - section: Groups, noise and mixtures
            contents:
              - 11_reference/16_fit_mixed.ipynb
              - 11_reference/17_mixed_model.ipynb
              - 11_reference/18_fit_measurement_error.ipynb
              - 11_reference/19_measurement_error_model.ipynb
              - 11_reference/20_fit_mixture.ipynb
              - 11_reference/21_mixture.ipynb
              - 11_reference/22_regression_mixture.ipynb
          - section: Tools
            contents:
              - 11_reference/23_compare.ipynb
              - 11_reference/24_risk.ipynb
              - 11_reference/25_garch.ipynb
              - 11_reference/26_sklearn.ipynb
              - 11_reference/27_data.ipynb
              - 11_reference/28_simulate.ipynb
          - 02_data/19_datasets.ipynb
          - 02_data/04_size_limits.ipynb
          - 11_reference/29_bibliography.ipynb
      - section: Internals
        contents:
          - 00_guide/09_contributing.ipynb
          - section: Numerics
            contents:
              - 01_distribution/01_validation.ipynb
              - 01_distribution/02_numerics.ipynb
              - 01_distribution/13_predictive.ipynb
          - section: Likelihood
            contents:
              - 02_data/01_observations.ipynb
              - 03_likelihood/01_binning.ipynb
              - 03_likelihood/02_differences.ipynb
              - 03_likelihood/03_derivatives.ipynb
              - 03_likelihood/04_censoring.ipynb
              - 03_likelihood/05_model.ipynb
              - 03_likelihood/07_parametrisation.ipynb
              - 03_likelihood/11_links.ipynb
              - 03_likelihood/12_marginal.ipynb
              - 03_likelihood/13_quadrature.ipynb
              - 03_likelihood/14_moving_nodes.ipynb
          - section: Formulas and tables
            contents:
              - 03_likelihood/09_whitening.ipynb
              - 03_likelihood/10_curvature.ipynb
              - 02_data/02_columns.ipynb
              - 02_data/08_factors.ipynb
              - 02_data/09_formulas.ipynb
              - 02_data/10_design.ipynb
              - 02_data/11_containers.ipynb
              - 02_data/12_allowed.ipynb
              - 02_data/13_stored.ipynb
              - 02_data/03_responses.ipynb
              - 02_data/05_splines.ipynb
              - 02_data/06_syntax.ipynb
              - 02_data/07_transforms.ipynb
          - section: Search and sampling
            contents:
              - 04_estimation/01_estimate.ipynb
              - 04_estimation/02_newton.ipynb
              - 04_estimation/03_progress.ipynb
              - 04_estimation/04_stacking.ipynb
              - 04_estimation/05_nonsmooth.ipynb
              - 04_estimation/06_multistart.ipynb
              - 04_estimation/09_linear.ipynb
              - 04_estimation/08_standard_units.ipynb
              - 04_estimation/23_latent_search.ipynb
              - 05_inference/25_latent_smoothing.ipynb
              - 04_estimation/11_moment_matching.ipynb
              - 04_estimation/15_proposal.ipynb
              - 04_estimation/16_sampler.ipynb
              - 04_estimation/18_quick_likelihood.ipynb
              - 04_estimation/22_regression_posterior.ipynb
              - 08_interfaces/10_garch_search.ipynb
              - 08_interfaces/11_garch_steering.ipynb
              - 07_selection/02_family_fits.ipynb
          - section: Results and files
            contents:
              - 05_inference/01_conditional.ipynb
              - 05_inference/04_specification.ipynb
              - 05_inference/06_independent_rows.ipynb
              - 06_models/01_fit_result.ipynb
              - 05_inference/17_summary.ipynb
              - 05_inference/18_model_data.ipynb
              - 05_inference/22_summary_tables.ipynb
              - 06_models/07_latent_linear.ipynb
              - 06_models/08_groups.ipynb
              - 06_models/09_effects.ipynb
              - 06_models/10_mixed_specification.ipynb
              - 06_models/13_true_values.ipynb
              - 06_models/17_mixture_specification.ipynb
              - 06_models/20_every_model.ipynb
              - 06_models/21_model_file.ipynb
              - 06_models/22_saving.ipynb
              - 06_models/23_without_rows.ipynb
              - 02_data/14_parsing.ipynb
              - 02_data/15_formats.ipynb
              - 02_data/16_table_detection.ipynb
              - 02_data/17_other_rows.ipynb
              - 08_interfaces/01_arguments.ipynb
              - 08_interfaces/02_command_data.ipynb
              - 08_interfaces/04_subcommands.ipynb
              - 08_interfaces/06_aliasing.ipynb
              - 09_studies/01_outcomes.ipynb
          - section: Releases
            contents:
              - 12_releases/01_released.ipynb
              - 12_releases/02_released_fits.ipynb
              - 12_releases/03_released_regressions.ipynb
              - 12_releases/04_released_latent_models.ipynb
              - 12_releases/05_saved_models.ipynb

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    grid: {margin-width: 190px}
    html-math-method: katex
