import argparse
import multiprocessing
import os
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path

from . import text
from .mutants import CHANGE, Mutant, mutants_of
from .trials import Survey, catcher, survey

# These hold no physics.
_LEFT_OUT = {"base", "textbook", "homework", "_pictures.py", "_render.py"}
# Loaded once and shared by every trial. None of them may import the package.
_LIBRARIES = [
    *(
        "CoolProp.CoolProp",
        "fluids",
        "ipywidgets",
        "matplotlib.figure",
        "nbclient",
        "openpyxl",
        "pint",
    ),
    *("scipy.integrate", "scipy.stats", "sympy", "tools.mutation.trials"),
]


def candidates(mutant: Mutant, found: Survey, catches: Counter[str]) -> list[str]:
    """Return the tests that might catch a mutant, the likeliest and quickest first."""
    by_line = found.tests.get(mutant.path, {})
    direct = set(by_line.get(mutant.line, ()))
    # A named constant is read at import and used elsewhere, so any test of its folder may tell.
    folder = f"tests/{mutant.path.parent.name}/"
    nearby = {name for names in by_line.values() for name in names}
    distant = {name for name in found.seconds if name.startswith(folder) and not direct - {""}}
    return sorted(
        (nearby | distant) - {""},
        key=lambda name: (
            name not in direct,
            -catches[name],
            name not in nearby,
            found.seconds[name],
        ),
    )


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.mutation")
    parser.add_argument("paths", nargs="*", type=Path, help="default: the package, or the book")
    parser.add_argument("--text", action="store_true", help="misprint the text instead")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--tests", nargs="+", default=["tests"], help="default: all unit tests")
    options = parser.parse_args()
    if options.text:
        return text.main(options.paths)
    root = Path.cwd()
    files = [
        file.resolve().relative_to(root)
        for path in options.paths or [Path("packedbeds")]
        for file in (sorted(path.rglob("*.py")) if path.is_dir() else [path])
    ]
    mutants = [
        x for file in files if _LEFT_OUT.isdisjoint(file.parts) for x in mutants_of(root, file)
    ]

    context = multiprocessing.get_context("spawn" if os.name == "nt" else "forkserver")
    context.set_forkserver_preload(_LIBRARIES)
    catches: dict[Path, Counter[str]] = {file: Counter() for file in files}
    with ProcessPoolExecutor(options.jobs, context, max_tasks_per_child=1) as processes:
        found = processes.submit(survey, root, options.tests).result()

        def survives(mutant: Mutant) -> bool:
            tests = candidates(mutant, found, catches[mutant.path])
            failed = processes.submit(catcher, root, mutant, tests).result() if tests else ""
            catches[mutant.path][failed] += 1
            if not failed:
                line = mutant.path.read_text(encoding="utf-8").splitlines()[mutant.line - 1]
                print(f"Survived: {mutant} in {line.strip()}", flush=True)
            return not failed

        with ThreadPoolExecutor(options.jobs) as threads:
            survivors = sum(threads.map(survives, mutants))
    print(f"{len(mutants)} numbers changed by {CHANGE - 1:.0%}; the tests missed {survivors}.")
    return 1 if survivors or not mutants else 0


if __name__ == "__main__":
    sys.exit(main())
