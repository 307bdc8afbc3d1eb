"""Fuzzes one reader with atheris, which probgen does not depend on. From the repository's root:

    pip install atheris
    python -m tests.fuzz table CORPUS -max_total_time=180

The readers are formula, number, unit and table. CORPUS is a scratch folder, and further options are
libFuzzer's. A failing input is saved there as crash-*; once fixed, it goes into test_found.py.
"""

import sys
from pathlib import Path

import atheris

name, corpus, *options = sys.argv[1:]
with atheris.instrument_imports(include=["probgen"]):
    from tests.fuzz.targets import TARGETS, seeds

Path(corpus).mkdir(parents=True, exist_ok=True)
for number, seed in enumerate(seeds(name)):
    Path(corpus, f"seed-{number}").write_bytes(seed)
    TARGETS[name](seed)  # lazy imports must not count against the time limit of one input
atheris.Setup(
    [sys.argv[0], corpus, f"-artifact_prefix={corpus}/", "-timeout=10", *options], TARGETS[name]
)
atheris.Fuzz()
