"""A real road network as an instance, from an OpenStreetMap file. It needs `osmium`.

The streets, their directions and their lanes are the map's. A lane's capacity is assumed from the
class of its street, and the demands are drawn as in the family `roads`.
"""
from __future__ import annotations

import subprocess
from pathlib import Path
from random import Random
from typing import Iterator
from xml.etree import ElementTree

import networkx

from generate import document, scatter_trips, spread_out, total
from model import Json

# Vehicles an hour in one lane.
CAPACITIES = {"motorway": 2000, "trunk": 1800, "primary": 1500, "secondary": 1200, "tertiary": 900,
              "unclassified": 600, "residential": 500, "living_street": 200, "service": 200,
              "track": 100}


def read_arcs(path: Path) -> Iterator[tuple[str, str, int]]:
    """Yields the tail, head and capacity of each direction of each straight piece of street."""
    ways = subprocess.run(["osmium", "tags-filter", "--omit-referenced", "--output-format=xml",
                           path, "w/highway"], capture_output=True, check=True).stdout
    for way in ElementTree.fromstring(ways).iter("way"):
        tags = {tag.attrib["k"]: tag.attrib["v"] for tag in way.iter("tag")}
        capacity = CAPACITIES.get(tags["highway"].removesuffix("_link"))
        if capacity is None:
            continue
        oneway = tags.get("oneway", "yes" if tags.get("junction") == "roundabout" else "no")
        directions = {"yes": [1], "-1": [-1]}.get(oneway, [1, -1])
        if tags.get("lanes", "").isdigit():
            capacity *= max(1, int(tags["lanes"]) // len(directions))
        nodes = [node.attrib["ref"] for node in way.iter("nd")]
        for piece in zip(nodes, nodes[1:]):
            for direction in directions:
                tail, head = piece[::direction]
                yield tail, head, capacity


def from_map(path: Path, seed: int) -> Json:
    """The largest part of the map in which every node can reach every other."""
    arcs = list(read_arcs(path))
    graph = networkx.DiGraph([arc[:2] for arc in arcs])
    kept = max(networkx.strongly_connected_components(graph), key=len)
    numbers = {node: number for number, node in enumerate(n for n in graph if n in kept)}
    arcs = [arc for arc in arcs if arc[0] in kept and arc[1] in kept]
    spec = document(len(numbers), [(numbers[tail], numbers[head]) for tail, head, _ in arcs])
    for arc, (_, _, capacity) in zip(spec["arcs"], arcs):
        arc.update(weight=f"1/{capacity}", lower=0)
    rng = Random(seed)
    scatter_trips(rng, spec)
    spread_out(rng, spec["nodes"], -int(total(spec)))
    return spec
