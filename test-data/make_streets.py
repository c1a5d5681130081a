#!/usr/bin/python3
"""Writes the synthetic town's streets as OpenStreetMap XML: a grid in each district, and lanes between them.

usage: make_streets.py [FOLDER]

They cross the river only at the bridge. Needs what make_town.py needs, and SciPy.
"""
import pathlib
import sys
from collections import defaultdict

import numpy as np
from make_town import DISTRICTS, Grid, degrees, river
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import minimum_spanning_tree, shortest_path
from scipy.spatial import Delaunay, cKDTree

Link = tuple[int, int]

# In kilometres, as in make_town.py.
WIDTH, HEIGHT, BRIDGE, BANK = 12, 9, 5.6, 0.2
BLOCK, FIELD = 0.15, 0.42
TURNS = [0.45, -0.3, 0.7, 0.15, -0.55]  # of each district's grid, in radians
EXITS = [(0, 7.6), (6.6, 9), (12, 8.2), (12, 1.4), (5.4, 0), (0, 1.2)]


def grid(east: float, north: float, spacing: float, turn: float) -> Grid:
    """Turned, and bent a little."""
    u, v = (axis.ravel() * spacing for axis in np.mgrid[-25:26, -25:26])
    u, v = u + 0.7 * spacing * np.sin(0.33 * v / spacing + east), v + 0.6 * spacing * np.sin(0.29 * u / spacing + north)
    return np.column_stack([east + u * np.cos(turn) - v * np.sin(turn), north + u * np.sin(turn) + v * np.cos(turn)])


def junctions() -> tuple[Grid, int]:
    """The ends of the bridge first, and the lanes' junctions last, from the given index."""
    east = np.r_[BRIDGE, np.arange(BRIDGE % 0.2, WIDTH, 0.2)]
    east = east[np.r_[True, abs(east[1:] - BRIDGE) > 0.01]]
    points = np.array([(x, y + side) for x, y in zip(east, river(east)) for side in (-BANK, BANK)])

    def add(more: Grid, spacing: float) -> Grid:
        x, y = more.T
        dry = (abs(y - river(x)) > BANK) & (x > 0) & (x < WIDTH) & (y > 0) & (y < HEIGHT)
        return np.vstack([points, more[dry & (cKDTree(points).query(more)[0] > 0.6 * spacing)]])

    for (x, y, radius, _), turn in zip(DISTRICTS, TURNS):
        blocks = grid(x, y, BLOCK, turn)
        dx, dy = (blocks - (x, y)).T
        edge = 1.9 * radius * (1 + 0.12 * np.sin(3 * np.arctan2(dy, dx) + x))
        points = add(blocks[np.hypot(dx, dy) < edge], BLOCK)
    return add(grid(6, 4.5, FIELD, -0.2), FIELD), len(points)


def neighbours(points: Grid) -> list[Link]:
    """The sides of Delaunay triangles that face no angle near a right one, and so are no block's diagonal."""
    sides, diagonals = set(), set()
    for corners in Delaunay(points).simplices.tolist():
        for apex in corners:
            a, b = sorted(set(corners) - {apex})
            p, q = points[a] - points[apex], points[b] - points[apex]
            sides.add((a, b))
            if p @ q < 0.27 * np.hypot(*p) * np.hypot(*q):
                diagonals.add((a, b))
    north = points[:, 1] > river(points[:, 0])
    return [(a, b) for a, b in sorted(sides)
            if north[a] == north[b] and np.hypot(*(points[a] - points[b])) < 1.5 * FIELD
            and ((a, b) not in diagonals or (b == a + 2 and abs(points[b, 1] - river(points[b, 0])) < BANK + 1e-9))]


def classes(points: Grid, first_lane: int) -> dict[Link, str]:
    """Main roads lead from the bridge to the districts and out of town. Some blocks are joined into longer ones."""
    links = [(0, 1), *neighbours(points)]
    starts, ends = np.transpose(links)
    graph = csr_matrix((np.hypot(*(points[starts] - points[ends]).T), (starts, ends)), (len(points), len(points)))
    needed = set(zip(*minimum_spanning_tree(graph).nonzero()))
    random = np.random.RandomState(1)
    kinds = {(a, b): "residential" if b < first_lane else "unclassified" for a, b in links
             if b >= first_lane or (a, b) in needed or random.rand() > 0.18}
    towards = shortest_path(graph, directed=False, indices=0, return_predecessors=True)[1]
    for node in cKDTree(points).query([district[:2] for district in DISTRICTS] + EXITS)[1]:
        while node != 0:
            kinds[min(node, towards[node]), max(node, towards[node])] = "secondary"
            node = towards[node]
    return kinds


def ways(points: Grid, kinds: dict[Link, str]) -> list[tuple[list[int], str]]:
    """Chains the links of one class for as long as they go about straight on."""
    left: dict[tuple[int, str], set[int]] = defaultdict(set)
    for (a, b), kind in kinds.items():
        left[a, kind].add(b)
        left[b, kind].add(a)
    found = []
    for (a, b), kind in kinds.items():
        way = [a]
        ahead = [b] if b in left[a, kind] else []
        while ahead:
            left[way[-1], kind].remove(ahead[0])
            left[ahead[0], kind].remove(way[-1])
            way.append(ahead[0])
            heading = complex(*(points[way[-1]] - points[way[-2]]))
            ahead = [node for node in sorted(left[way[-1], kind])
                     if abs(np.angle(complex(*(points[node] - points[way[-1]])) / heading)) < 0.6]
        if len(way) > 1:
            found.append((way, f'<tag k="highway" v="{kind}"/>'))
    return found


def main() -> None:
    folder = pathlib.Path(sys.argv[1]) if len(sys.argv) > 1 else pathlib.Path(__file__).parent / "town"
    points, first_lane = junctions()
    kinds = classes(points, first_lane)
    bridge = [0, 1], f'<tag k="highway" v="{kinds.pop((0, 1))}"/><tag k="bridge" v="yes"/>'
    lines = ['<node id="{}" lon="{}" lat="{}"/>'.format(number, *degrees(*point))
             for number, point in enumerate(points, 1)]
    lines += [f'<way id="{number}">' + "".join(f'<nd ref="{node + 1}"/>' for node in nodes) + f"{tags}</way>"
              for number, (nodes, tags) in enumerate([bridge, *ways(points, kinds)], 1)]
    (folder / "streets.osm").write_text(
        '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n' + "\n".join(lines) + "\n</osm>\n")


if __name__ == "__main__":
    main()
