"""Use an installed copy without its extras, as the notebooks' checks cannot."""

import re
import sys
from importlib.metadata import distribution

import skegtd

deferred = {"matplotlib", "IPython", "nbdev", "formulaic", "joblib", "tqdm"}
assert not deferred & set(sys.modules), "import skegtd loads more than it needs"
assert "site-packages" in skegtd.__file__, "this is the checkout, not an installed copy"

package = distribution("skegtd")
notice = package.read_text("licenses/NOTICE")
for name in skegtd.datasets.catalogue().index:
    assert len(skegtd.datasets.load(name)) > 0 and f"{name}.csv" in notice
terms = set(re.findall(r"\w+-\d[\w.-]+", package.metadata["License-Expression"]))
assert terms == set(re.findall(r"(?<= )\w+-\d[\w.-]+", notice))
for term in terms:
    text = re.sub("-only|-or-later", "", term)
    assert package.read_text(f"licenses/LICENSES/{text}.txt"), f"no text of {term}"

widths = skegtd.datasets.load("treering")["width"]
result = skegtd.fit(widths)
assert abs(result.loglik - result.dist.logpdf(widths).sum()) < 1e-6
for method in ("em", "lme", "tse"):
    assert skegtd.fit(widths, method).loglik < result.loglik + 1e-3
assert result.bootstrap(2, n_jobs=2, progress=False).notna().all(axis=None)

line = skegtd.regress("marietta ~ crsp", skegtd.datasets.load("martin_marietta"))
assert line.loglik > 74.97
print("The installed package works.")
