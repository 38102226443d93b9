"""Build skegtd from the metadata in settings.ini."""

from configparser import ConfigParser

from setuptools import find_namespace_packages, setup

parser = ConfigParser(interpolation=None)
with open("settings.ini", encoding="utf-8") as file:
    parser.read_file(file)
cfg = parser["DEFAULT"]

extras = {
    name: cfg[f"{name}_requirements"].split()
    for name in ("garch", "dask", "excel", "sklearn")
}
# What the pages of the guide and the paper need, when run outside a clone.
extras["notebooks"] = [
    *cfg["notebooks_requirements"].split(),
    *extras["garch"],
    *extras["excel"],
    *extras["sklearn"],
]
# The other notebooks exercise every extra, so developers need them all.
extras["dev"] = sorted(set(sum(extras.values(), cfg["dev_requirements"].split())))

setup(
    description=cfg["description"],
    author=cfg["author"],
    license_expression=cfg["license"],
    keywords=cfg["keywords"].split(),
    install_requires=cfg["requirements"].split(),
    extras_require=extras,
    packages=find_namespace_packages(include=["skegtd", "skegtd.*"]),
    package_data={"skegtd": ["py.typed", "data/*.csv"]},
)
