import ast
from pathlib import Path

import probgen

LAYERS = (
    "errors resources language messages formula mechanics tables bank variants record assignment "
    "grading typeset drawing render lms checks workflow cli"
)


def test_each_package_imports_only_those_before_it():
    order, root, backwards = LAYERS.split(), Path(probgen.__file__).parent, []
    for path in root.rglob("*.py"):
        layer = path.relative_to(root).parts[0].removesuffix(".py")
        if layer.startswith("__"):
            continue
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("probgen."):
                imported = node.module.split(".")[1]
                if order.index(imported) > order.index(layer):
                    backwards.append(f"{path.relative_to(root)} imports {node.module}")
    assert backwards == []
