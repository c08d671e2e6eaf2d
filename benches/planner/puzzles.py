"""Kinds of puzzle, each written both as StoryGraph files and as PDDL, move for move."""

import json
import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

Json = dict[str, Any]
Edges = list[tuple[int, int]]

WHO: Json = {"Id": "Who", "IsObject": True}
WIN: Json = {"Op": "set", "Attribute": "Who.IsWinner", "Value": True}


@dataclass
class Action:
    """One move in both languages. In PDDL the hero stands at `?a`."""

    rule: Json
    parameters: str
    needs: str
    gives: str

    def pddl(self) -> str:
        head = f"(:action {self.rule['Title']} :parameters (?a {self.parameters})"
        return f"{head} :precondition (and (at ?a) {self.needs}) :effect (and {self.gives}))"


@dataclass
class Puzzle:
    places: list[Json]
    actions: list[Action]
    facts: list[str]

    def write(self, folder: Path) -> None:
        predicates = "(at ?r) (way ?a ?b) (open ?r) (lies ?t ?r) (has ?t) (opens ?t ?r) (load ?n) (next ?n ?m)"
        predicates += " (last ?r) (lit ?r) (dark ?r) (shut ?r) (money ?n) (won)"
        names = sorted({name for fact in self.facts for name in fact.strip("()").split()[1:]})
        actions = "\n".join(action.pddl() for action in self.actions)
        files = {
            "world.json": json.dumps([{"Title": "World", "LSide": {"Locations": self.places}}]),
            "rules.json": json.dumps([action.rule for action in self.actions]),
            "domain.pddl": f"(define (domain d) (:constants {' '.join(names)}) (:predicates {predicates})\n{actions})",
            "problem.pddl": f"(define (problem p) (:domain d) (:init {' '.join(self.facts)}) (:goal (won)))",
        }
        for name, text in files.items():
            (folder / name).write_text(text, encoding="utf-8")


def rule(title: str, places: list[Json], *steps: Json, needs: Json | None = None) -> Json:
    conditions = [needs] if needs else []
    return {"Title": title, "LSide": {"Locations": places}, "Preconditions": conditions, "Instructions": steps}


def here(**more: Any) -> list[Json]:
    return [{"Id": "Here", "Characters": [WHO], **more}]


def doorway(who: Json, lock: int | None) -> list[Json]:
    origin = {"Id": "From", "Characters": [who], "Connections": [{"Destination": "To"}]}
    return [origin, {"Id": "To", "Attributes": {"Lock": lock}}]


def move(what: str, to: str) -> Json:
    return {"Op": "move", "Nodes": what, "To": to}


def change(how: str, attribute: str, value: int) -> Json:
    return {"Op": how, "Attribute": attribute, "Value": value}


WALK = Action(
    rule("Walk", doorway(WHO, 0), move("Who", "To/Characters")), "?b", "(way ?a ?b) (open ?b)", "(not (at ?a)) (at ?b)"
)
TAKE = Action(
    rule("Take", here(Items=[{"Id": "It"}]), move("It", "Who/Items"), needs={"Count": "Who/Items/*", "Max": 1}),
    "?t ?n ?m",
    "(lies ?t ?a) (load ?n) (next ?n ?m)",
    "(has ?t) (not (lies ?t ?a)) (not (load ?n)) (load ?m)",
)
DROP = Action(
    rule("Drop", here(Characters=[{**WHO, "Items": [{"Id": "It"}]}]), move("It", "Here/Items")),
    "?t ?n ?m",
    "(has ?t) (load ?m) (next ?n ?m)",
    "(not (has ?t)) (lies ?t ?a) (not (load ?m)) (load ?n)",
)
TWO_HANDS = ["(load n0)", "(next n0 n1)", "(next n1 n2)"]


def tree(rooms: int, dice: Random) -> Edges:
    return [(room, dice.randrange(max(0, room - 4), room)) for room in range(1, rooms)]


def grid(rooms: int) -> Edges:
    side = math.isqrt(rooms)
    across = [(room, room - 1) for room in range(rooms) if room % side]
    return across + [(room, room - side) for room in range(side, rooms)]


def house(rooms: int, edges: Edges, locks: dict[int, int], actions: list[Action]) -> Puzzle:
    """Empty rooms, with the hero in the first. A room is open while its `Lock` is 0."""
    ways = [way for a, b in edges for way in ((a, b), (b, a))]
    places: list[Json] = [
        {
            "Name": f"r{room}",
            "Attributes": {"Lock": locks.get(room, 0)},
            "Items": [],
            "Connections": [{"Destination": f"r{b}"} for a, b in ways if a == room],
        }
        for room in range(rooms)
    ]
    places[0]["Characters"] = [{"Name": "Main_hero", "Attributes": {"Count": 0}}]
    facts = ["(at r0)", *(f"(way r{a} r{b})" for a, b in ways)]
    facts += [f"(open r{room})" for room in range(rooms) if room not in locks]
    return Puzzle(places, [WALK, *actions], facts)


def put(puzzle: Puzzle, name: str, room: int, **attributes: int) -> None:
    puzzle.places[room]["Items"].append({"Name": name, "Attributes": attributes})
    puzzle.facts.append(f"(lies {name} r{room})")


def leave(room: int) -> Action:
    return Action(rule("Leave", here(Name=f"r{room}"), WIN), "", f"(at r{room})", "(won)")


def dungeon(rooms: int, dice: Random) -> Puzzle:
    """A tree with every third room locked. Each key lies in an earlier room, among junk; the hero has two hands."""
    holder = {**WHO, "Items": [{"Id": "Key", "Attributes": {"Opens": None}}]}
    unlock = rule("Unlock", doorway(holder, None), change("set", "To.Lock", 0), needs={"Cond": "Key.Opens == To.Lock"})
    actions = [Action(unlock, "?b ?t", "(way ?a ?b) (has ?t) (opens ?t ?b)", "(open ?b)"), TAKE, DROP, leave(rooms - 1)]
    locks = {room: room for room in range(2, rooms) if room % 3 == 0 or room == rooms - 1}
    puzzle = house(rooms, tree(rooms, dice), locks, actions)
    for room in locks:
        put(puzzle, f"k{room}", dice.randrange(room), Opens=room)
    for junk in range(rooms // 2):
        put(puzzle, f"j{junk}", dice.randrange(rooms), Opens=-1)
    puzzle.facts += [*TWO_HANDS, *(f"(opens k{room} r{room})" for room in locks)]
    return puzzle


def parcels(rooms: int, dice: Random) -> Puzzle:
    """A grid, with a parcel for every fifth room. Each must be carried to its own, two at a time."""
    addresses = dice.sample(range(1, rooms), rooms // 5)
    delivered = [{"Name": f"r{room}", "Items": [{"Name": f"p{room}"}]} for room in addresses]
    goals = " ".join(f"(lies p{room} r{room})" for room in addresses)
    finish = Action(rule("Finish", here(Name="r0") + delivered, WIN), "", f"(at r0) {goals}", "(won)")
    puzzle = house(rooms, grid(rooms), {}, [TAKE, DROP, finish])
    for room in addresses:
        put(puzzle, f"p{room}", dice.randrange(rooms))
    puzzle.facts += TWO_HANDS
    return puzzle


def lamps(rooms: int, dice: Random) -> Puzzle:
    """A grid, with a lamp to light in half the rooms. The story counts them, where PDDL lists them."""
    dark = dice.sample(range(rooms), rooms // 2)
    light = rule("Light", here(Attributes={"Dark": 1}), change("set", "Here.Dark", 0), change("add", "Who.Count", 1))
    finish = rule("Finish", here(Name="r0"), WIN, needs={"Cond": f"Who.Count >= {len(dark)}"})
    actions = [
        Action(light, "", "(dark ?a)", "(not (dark ?a)) (lit ?a)"),
        Action(finish, "", "(at r0) " + " ".join(f"(lit r{room})" for room in dark), "(won)"),
    ]
    puzzle = house(rooms, grid(rooms), {}, actions)
    for room in dark:
        puzzle.places[room]["Attributes"]["Dark"] = 1
        puzzle.facts.append(f"(dark r{room})")
    return puzzle


def tolls(rooms: int, dice: Random) -> Puzzle:
    """A tree where every fifth room costs two coins, which lie in earlier rooms. Money can be wasted."""
    gates = range(5, rooms, 5)
    pocket = rule(
        "Pocket", here(Items=[{"Id": "It"}]), {"Op": "delete", "Nodes": "It"}, change("add", "Who.Count", 1)
    )
    opened = [change("set", "To.Lock", 0), change("add", "Who.Count", -2)]
    pay = rule("Pay", doorway(WHO, 1), *opened, needs={"Cond": "Who.Count >= 2"})
    actions = [
        Action(
            pocket, "?t ?n ?m", "(lies ?t ?a) (money ?n) (next ?n ?m)", "(not (lies ?t ?a)) (not (money ?n)) (money ?m)"
        ),
        Action(
            pay,
            "?b ?l ?m ?n",
            "(way ?a ?b) (shut ?b) (money ?n) (next ?l ?m) (next ?m ?n)",
            "(open ?b) (not (shut ?b)) (not (money ?n)) (money ?l)",
        ),
        leave(rooms - 1),
    ]
    puzzle = house(rooms, tree(rooms, dice), dict.fromkeys(gates, 1), actions)
    for coin, gate in enumerate([*gates, *gates]):
        put(puzzle, f"c{coin}", dice.randrange(gate))
        puzzle.facts.append(f"(next n{coin} n{coin + 1})")
    puzzle.facts += ["(money n0)", *(f"(shut r{gate})" for gate in gates)]
    return puzzle


KINDS: dict[str, Callable[[int, Random], Puzzle]] = {kind.__name__: kind for kind in (dungeon, parcels, lamps, tolls)}
