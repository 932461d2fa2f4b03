#!/usr/bin/python3
"""A sharp cohesive crack in the middle of a beam in three-point bending, in plane stress.

Prints force against the opening of the notch's mouth. The load is spread over a twentieth of the depth.
Half the beam is condensed onto the ligament, and the crack's tip moves up node by node.
"""
import argparse
import dataclasses
import sys
from typing import TextIO

import numpy as np
import scipy.sparse as sparse
from scipy.sparse.linalg import splu

from arrays import Reals
from softening import SOFTENING

LIGAMENT_CELLS = 240


@dataclasses.dataclass(frozen=True)
class Beam:
    depth: float
    span: float
    length: float
    notch: float
    thickness: float
    young: float
    poisson: float
    strength: float
    fracture_energy: float
    softening: str = "concrete"


def stiffness(beam: Beam, xs: Reals, ys: Reals) -> sparse.csc_matrix:
    """Of a grid of bilinear rectangles, whose nodes are numbered column by column."""
    poisson = beam.poisson
    moduli = beam.young / (1 - poisson**2) * np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]])
    column, row = (index.ravel() for index in np.indices((len(xs) - 1, len(ys) - 1)))
    nodes = (column * len(ys) + row)[:, None] + [0, len(ys), len(ys) + 1, 1]
    width, height = np.diff(xs)[column], np.diff(ys)[row]
    corner_x, corner_y = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])
    cells = np.zeros((len(nodes), 8, 8))
    for xi, eta in zip(corner_x / 3**0.5, corner_y / 3**0.5):
        strain = np.zeros((len(nodes), 3, 8))
        strain[:, 0, ::2] = strain[:, 2, 1::2] = corner_x * (1 + corner_y * eta) / 2 / width[:, None]
        strain[:, 1, 1::2] = strain[:, 2, ::2] = corner_y * (1 + corner_x * xi) / 2 / height[:, None]
        volume = width * height / 4 * beam.thickness
        cells += np.einsum("eia,ij,ejb,e->eab", strain, moduli, strain, volume, optimize=True)
    dofs = (2 * nodes[:, :, None] + [0, 1]).reshape(-1, 8)
    return sparse.csc_matrix((cells.ravel(), (np.repeat(dofs, 8, 1).ravel(), np.tile(dofs, (1, 8)).ravel())))


def condense(beam: Beam, size: float) -> tuple[Reals, Reals, Reals]:
    """The ligament's stiffness, its share of a unit load, and the mouth's displacement under each of those."""
    notch_rows = np.linspace(0, beam.notch, round(beam.notch / size / 2), endpoint=False)
    ys = np.r_[notch_rows, np.linspace(beam.notch, beam.depth, LIGAMENT_CELLS + 1)]
    graded = [0.0]
    while graded[-1] < beam.span / 2:
        graded.append(graded[-1] + min(size + 0.08 * graded[-1], beam.depth / 25))
    xs = np.r_[np.array(graded) * beam.span / 2 / graded[-1], np.linspace(beam.span / 2, beam.length / 2, 5)[1:]]
    matrix = stiffness(beam, xs, ys)
    support = 2 * (len(graded) - 1) * len(ys) + 1
    ligament = 2 * np.arange(len(notch_rows), len(ys))
    free = np.setdiff1d(np.arange(matrix.shape[0]), np.r_[ligament, support])
    strip = np.flatnonzero(xs <= beam.depth / 40)
    widths = np.convolve(np.diff(xs[strip]), [1, 1])
    load = np.zeros(matrix.shape[0])
    load[2 * (strip + 1) * len(ys) - 1] = -0.5 * widths / widths.sum()
    coupling = matrix[free][:, ligament].toarray()
    interior = splu(matrix[free][:, free]).solve(np.c_[coupling, load[free]])
    condensed = matrix[ligament][:, ligament].toarray() - coupling.T @ interior[:, :-1]
    return condensed, -coupling.T @ interior[:, -1], interior[0]


def write_curve(beam: Beam, out: TextIO) -> None:
    softening = SOFTENING[beam.softening]
    size = (beam.depth - beam.notch) / LIGAMENT_CELLS
    condensed, load, mouth = condense(beam, size)
    capacity = beam.strength * size * beam.thickness * np.r_[0.5, np.ones(LIGAMENT_CELLS)]
    scale = 2 * beam.strength / beam.fracture_energy
    half_opening, force = np.zeros(LIGAMENT_CELLS + 1), 0.0
    rows = [(0.0, 0.0)]
    for tip in range(LIGAMENT_CELLS - 6):
        # Newton's method. The tip is shut and at the strength, so the force takes its place among the unknowns.
        crack = slice(tip + 1)
        for _ in range(80):
            opening = np.maximum(scale * half_opening[crack], 0)
            slope = capacity[crack] * (softening(opening + 1e-6) - softening(opening)) / 1e-6 * scale
            jacobian = np.c_[(condensed[crack, crack] + np.diag(slope))[:, :tip], -load[crack]]
            residual = load[crack] * force - condensed[crack] @ half_opening - capacity[crack] * softening(opening)
            change = np.linalg.solve(jacobian, residual)
            half_opening[:tip] += change[:tip]
            force += change[tip]
            if abs(change[tip]) < 1e-7 * force:
                break
        else:
            raise SystemExit(f"error: no equilibrium was found with the tip at node {tip}.")
        half_mouth = mouth[-1] * force - mouth[:-1] @ half_opening if beam.notch else half_opening[0]
        rows.append((2 * half_mouth, force))
    np.savetxt(out, rows, "%.6g", ",", header="cmod,force", comments="")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for field in dataclasses.fields(Beam)[:-1]:
        parser.add_argument(field.name, type=float)
    parser.add_argument("softening", nargs="?", choices=SOFTENING, default="concrete")
    write_curve(Beam(**vars(parser.parse_args())), sys.stdout)


if __name__ == "__main__":
    main()
