#!/usr/bin/env python3
"""`solve` against Fast Downward's `lama-first`, on the same puzzles in one run. docs/performance.md has the method."""

import argparse
import importlib.util
import itertools
import json
import resource
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from random import Random

from puzzles import KINDS


@dataclass
class Result:
    moves: int | None
    seconds: float

    def __str__(self) -> str:
        return f"{'none' if self.moves is None else self.moves} | {self.seconds:.2f}"


def run(command: list[str], folder: Path, limit: int) -> tuple[str, float]:
    """What a command prints, and the CPU time of all its processes."""

    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    def confine() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (limit, limit))

    before = used()
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, preexec_fn=confine, check=False)
    return done.stdout, used() - before


def ours(binary: Path, folder: Path, limit: int) -> Result:
    command = [str(binary), "solve", "--world", "world.json", "--rules", "rules.json", "--json"]
    report, seconds = run(command, folder, limit)
    return Result(json.loads(report)["turns"] if report else None, seconds)


def theirs(driver: Path, folder: Path, limit: int) -> Result:
    command = [sys.executable, str(driver), "--alias", "lama-first", "domain.pddl", "problem.pddl"]
    _, seconds = run(command, folder, limit)
    plan = folder / "sas_plan"
    steps = plan.read_text(encoding="utf-8").splitlines() if plan.exists() and seconds <= limit else []
    return Result(sum(step.startswith("(") for step in steps) or None, seconds)


def find_driver() -> Path:
    package = importlib.util.find_spec("up_fast_downward")
    if package is None or package.origin is None:
        sys.exit("Fast Downward is missing: pip install up-fast-downward")
    return Path(package.origin).parent / "downward" / "fast-downward.py"


def summarise(kind: str, pairs: list[tuple[Result, Result]]) -> bool:
    """Whether `solve` found all that its peer did, each in no more time, and in no more moves in all."""
    both = [(own, peer) for own, peer in pairs if own.moves and peer.moves]
    solved = [sum(pair[side].moves is not None for pair in pairs) for side in (0, 1)]
    moves = [sum(pair[side].moves or 0 for pair in both) for side in (0, 1)]
    seconds = [sum(pair[side].seconds for pair in both) for side in (0, 1)]
    slower = sum(own.seconds > peer.seconds for own, peer in both)
    print(
        f"{kind}: of {len(pairs)}, solved {solved[0]} against {solved[1]}. Where both did: {moves[0]} moves against"
        f" {moves[1]}, {seconds[0]:.1f} s against {seconds[1]:.1f} s, slower on {slower}."
    )
    return len(both) == solved[1] and moves[0] <= moves[1] and slower == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=list(KINDS))
    parser.add_argument("--rooms", nargs="+", type=int, default=[25, 50, 75, 100])
    parser.add_argument("--seeds", nargs="+", type=int, default=[1, 2, 3])
    parser.add_argument("--limit", type=int, default=60, help="CPU seconds for one puzzle")
    args, driver = parser.parse_args(), find_driver()
    results: dict[str, list[tuple[Result, Result]]] = {kind: [] for kind in args.kinds}
    print("| puzzle | rooms | seed | `solve`, moves | seconds | `lama-first`, moves | seconds |\n|---" + "|--:" * 6 + "|")
    for kind, rooms, seed in itertools.product(args.kinds, args.rooms, args.seeds):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            KINDS[kind](rooms, Random(seed)).write(folder)
            own, peer = ours(args.binary.resolve(), folder, args.limit), theirs(driver, folder, args.limit)
        results[kind].append((own, peer))
        print(f"| {kind} | {rooms} | {seed} | {own} | {peer} |", flush=True)
    verdicts = [summarise(kind, pairs) for kind, pairs in results.items()]
    sys.exit(0 if all(verdicts) else 1)


if __name__ == "__main__":
    main()
