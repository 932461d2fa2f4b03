"""Linear elasticity, in which each cell's stiffness is scaled by a number."""
from dataclasses import dataclass

import numpy as np
import scipy.sparse as sparse

from arrays import Flags, Indices, Reals
from casefile import Case
from kernels import Cholesky
from mesh import Mesh


@dataclass(frozen=True)
class Response:
    """The body at load factor 1. Equilibrium is linear, so any other factor scales it."""

    displacement: float
    force: float
    gauges: list[float]
    strain: Reals  # by cell, axis and axis


class Body:
    """The first boundary with a value other than 0 makes the curve."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.mesh = mesh = Mesh(case.mesh)
        self.solves = 0
        self.young = self.by_cell("young", 0)
        self.strength = self.by_cell("strength", np.inf)
        poisson = self.by_cell("poisson", 0)
        self.mu = self.young / 2 / (1 + poisson)
        if case.model.get("plane") == "stress":
            self.lame = self.young * poisson / (1 - poisson * poisson)
        else:
            self.lame = self.young * poisson / (1 + poisson) / (1 - 2 * poisson)
        self.volumes: Reals = mesh.measures * case.model.get("thickness", 1)

        cells, nodes = mesh.cells.shape
        dofs = (mesh.dimension * mesh.cells[:, :, None] + np.arange(mesh.dimension)).reshape(cells, -1)
        fixed = self._apply_boundaries()
        self._free = np.setdiff1d(dofs, np.flatnonzero(fixed))
        stiffness = self._cell_stiffness()
        self._prepare_assembly(stiffness, dofs)
        self._prescribed_forces = nodal_forces(stiffness, dofs, self._prescribed)
        self._reaction_weights = nodal_forces(stiffness, dofs, self._direction)
        self._derivatives = [
            sparse.csr_matrix(
                (mesh.gradients[:, axis].ravel(), mesh.cells.ravel(), np.arange(cells + 1) * nodes),
                shape=(cells, len(mesh.points)),
            )
            for axis in range(mesh.dimension)
        ]
        self._gauges = [
            (mesh.nodes_of(gauge["from"]), mesh.nodes_of(gauge["to"]), "xyz".index(gauge["component"]))
            for gauge in case.gauges.values()
        ]

    def by_cell(self, key: str, default: float) -> Reals:
        """A key of the materials, for each cell."""
        values = np.zeros(len(self.mesh.cells))
        for group, material in self.case.materials.items():
            values[self.mesh.cells_of(group)] = material.get(key, default)
        return values

    def _apply_boundaries(self) -> Flags:
        """Sets the prescribed displacements, the loads and the curve's direction. Returns what is held."""
        axes = "xyz"[: self.mesh.dimension]
        prescribed, loads, direction = np.zeros((3, *self.mesh.points.shape))
        fixed = np.zeros(self.mesh.points.shape, bool)
        for group, boundary in self.case.boundaries.items():
            nodes = self.mesh.nodes_of(group)
            moved = np.array([boundary.get("u" + axis, 0.0) for axis in axes])
            pushed = np.array([boundary.get("f" + axis, 0.0) for axis in axes])
            for index, axis in enumerate(axes):
                if "u" + axis in boundary:
                    fixed[nodes, index] = True
                    prescribed[nodes, index] = moved[index]
            load = np.outer(self.mesh.spread(group), pushed) if pushed.any() else np.zeros_like(loads)
            loads += load
            if not direction.any() and (moved.any() or pushed.any()):
                self._forced = not moved.any()
                self._size = float(np.linalg.norm(pushed if self._forced else moved))
                if self._forced:
                    direction += load / self._size
                else:
                    direction[nodes] = moved / self._size
        self._prescribed, self._loads, self._direction = prescribed.ravel(), loads.ravel(), direction.ravel()
        return fixed.ravel()

    def _cell_stiffness(self) -> Reals:
        gradients, dimension = self.mesh.gradients, self.mesh.dimension
        lame, mu = self.lame * self.volumes, self.mu * self.volumes
        stiffness: Reals = (
            np.einsum("e,eia,ejb->eaibj", lame, gradients, gradients)
            + np.einsum("e,eja,eib->eaibj", mu, gradients, gradients)
            + np.einsum("e,eka,ekb,ij->eaibj", mu, gradients, gradients, np.eye(dimension), optimize=True)
        )
        size = dimension * (dimension + 1)
        return stiffness.reshape(-1, size, size)

    def _prepare_assembly(self, stiffness: Reals, dofs: Indices) -> None:
        """Makes the matrix that turns the cells' scales into the entries of the upper triangle."""
        cells, size = dofs.shape
        unknowns = len(self._free)
        number = np.full(self.mesh.points.size, -1)
        number[self._free] = np.arange(unknowns)
        rows = np.repeat(number[dofs], size, 1).ravel()
        columns = np.tile(number[dofs], (1, size)).ravel()
        upper = (rows >= 0) & (rows <= columns)
        places, entry = np.unique(columns[upper] * unknowns + rows[upper], return_inverse=True)
        cell = np.repeat(np.arange(cells), size * size)[upper]
        self._assembly = sparse.csr_matrix((stiffness.ravel()[upper], (entry, cell)), shape=(len(places), cells))
        starts = np.searchsorted(places // unknowns, np.arange(unknowns + 1))
        self._cholesky = Cholesky(starts.astype(np.int32), (places % unknowns).astype(np.int32))

    def solve(self, scales: Reals) -> Response:
        self.solves += 1
        right_side = (self._loads - self._prescribed_forces @ scales)[self._free]
        solution = self._prescribed.copy()
        solution[self._free] = self._cholesky.solve(self._assembly @ scales, right_side)
        nodal = solution.reshape(self.mesh.points.shape)
        gradient = np.stack([derivative @ nodal for derivative in self._derivatives], 1)
        gauges = [float(nodal[end, axis].mean() - nodal[start, axis].mean()) for start, end, axis in self._gauges]
        strain = (gradient + gradient.transpose(0, 2, 1)) / 2
        if self._forced:
            return Response(float(self._direction @ solution), self._size, gauges, strain)
        return Response(self._size, float((self._reaction_weights @ scales) @ solution), gauges, strain)


def nodal_forces(stiffness: Reals, dofs: Indices, displacement: Reals) -> sparse.csr_matrix:
    """The forces that a displacement causes, with a column for each intact cell."""
    cells, size = dofs.shape
    values = np.einsum("eab,eb->ea", stiffness, displacement[dofs]).ravel()
    places = dofs.ravel(), np.repeat(np.arange(cells), size)
    forces = sparse.csr_matrix((values, places), shape=(len(displacement), cells))
    forces.eliminate_zeros()
    return forces
