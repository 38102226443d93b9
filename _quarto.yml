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
          - 308_reading.ipynb
          - 310_datasets.ipynb
      - section: Theory
        contents:
          - 000_special.ipynb
          - 005_tables.ipynb
          - 010_density.ipynb
          - 020_representation.ipynb
          - 030_moments.ipynb
          - 035_entropy.ipynb
          - 040_cdf.ipynb
          - 050_quantiles.ipynb
          - 200_distribution.ipynb
      - section: Estimation
        contents:
          - 100_estimate.ipynb
          - 105_sample.ipynb
          - 107_thinning.ipynb
          - 110_constant.ipynb
          - 112_likelihood.ipynb
          - 115_censoring.ipynb
          - 118_arguments.ipynb
          - 120_information.ipynb
          - 125_optimiser.ipynb
          - 130_region.ipynb
          - 132_chart.ipynb
          - 135_penalty.ipynb
          - 138_surface.ipynb
          - 140_starts.ipynb
          - 142_cusps.ipynb
          - 144_search.ipynb
          - 145_limits.ipynb
          - 146_mle.ipynb
          - 160_lmoments.ipynb
          - 162_matching.ipynb
          - 163_shapes.ipynb
          - 165_lme.ipynb
          - 170_mode.ipynb
          - 175_tse.ipynb
          - 219_empirical.ipynb
          - 220_plots.ipynb
      - section: Models
        contents:
      - section: Studies
        contents:
      - section: Reference
        contents:
          - 300_decoding.ipynb
          - 302_numerals.ipynb
          - 304_records.ipynb
          - 306_layout.ipynb

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    html-math-method: katex
