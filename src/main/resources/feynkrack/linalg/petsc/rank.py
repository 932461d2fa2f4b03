"""One MPI rank of FeynKrack's PETSc solver. Its argument is the Unix socket on which rank 0 takes commands.

Numbers are little-endian. Rank 0 first sends the number of ranks, and then answers each int32 command:

STRUCTURE  n, the length of each row of the upper triangle, and their columns (int32)
FACTORISE  the values in that order (float64)  ->  a status (int32), the factor's entries and flops (float64)
SOLVE      a right-hand side (float64)         ->  the solution (float64)

With no argument, it only finds out whether its libraries are there.
"""
import glob
import importlib.util
import socket
import sys
import time
import traceback
from typing import Any

# Debian leaves petsc4py off the path unless PETSc's development package is installed.
sys.path += sorted(glob.glob("/usr/lib/petscdir/*/*-real/lib/python3/dist-packages"), reverse=True)
if len(sys.argv) == 1:
    print("found" if all(importlib.util.find_spec(name) for name in ("numpy", "mpi4py", "petsc4py")) else "missing")
    sys.exit()

import numpy as np  # noqa: E402
from mpi4py import MPI  # noqa: E402
from petsc4py import PETSc  # noqa: E402

END, STRUCTURE, FACTORISE, SOLVE = range(4)
DONE, NOT_POSITIVE_DEFINITE = range(2)
WORLD = MPI.COMM_WORLD
ROOT = WORLD.rank == 0


class Link:
    """The socket on rank 0, and the way from it to the other ranks."""

    def __init__(self, path: str) -> None:
        if ROOT:
            self.socket = socket.socket(socket.AF_UNIX)
            try:
                self.socket.connect(path)
            except OSError:
                raise RuntimeError("rank 0 must run on the machine of the feynkrack command: list that host first")
            self.write(np.array([WORLD.size], "<i4"))

    def read(self, count: int, kind: str) -> Any:
        values = np.empty(count, kind)
        rest = values.data.cast("B") if count else memoryview(b"")
        while rest:
            received = self.socket.recv_into(rest)
            if received == 0:
                raise EOFError("FeynKrack has ended")
            rest = rest[received:]
        return values

    def write(self, values: Any) -> None:
        if ROOT:
            self.socket.sendall(values.tobytes())

    def number(self) -> int:
        """An int32 for all ranks, or END. They sleep while they wait, so that FeynKrack has the cores."""
        try:
            value = self.read(1, "<i4") if ROOT else np.zeros(1, "<i4")
        except (EOFError, ConnectionError):
            value = np.array([END], "<i4")
        request = WORLD.Ibcast(value)
        while not request.Test():
            time.sleep(2e-4)
        return int(value[0])

    def scatter(self, count: int, kind: str) -> Any:
        """Each rank's part of an array, in the order of the ranks. Rank 0 never holds the whole."""
        counts = WORLD.gather(count) or []
        if not ROOT:
            own = np.empty(count, kind)
            WORLD.Recv(own, source=0)
            return own
        own = self.read(count, kind)
        for rank in range(1, WORLD.size):
            WORLD.Send(self.read(counts[rank], kind), dest=rank)
        return own

    def gather(self, own: Any) -> None:
        counts = WORLD.gather(len(own)) or []
        if not ROOT:
            WORLD.Send(own, dest=0)
            return
        self.write(own)
        for rank in range(1, WORLD.size):
            part = np.empty(counts[rank], own.dtype)
            WORLD.Recv(part, source=rank)
            self.write(part)


class System:
    """A block of rows of the matrix, and this rank's part of its factor."""

    def __init__(self, link: Link) -> None:
        self.link = link
        size = link.number()
        self.rows = size * (WORLD.rank + 1) // WORLD.size - size * WORLD.rank // WORLD.size
        self.starts = np.r_[0, np.cumsum(link.scatter(self.rows, "<i4"))].astype(PETSc.IntType)
        self.columns = link.scatter(int(self.starts[-1]), "<i4").astype(PETSc.IntType)
        self.matrix = PETSc.Mat().create()
        self.matrix.setSizes(((self.rows, size), (self.rows, size)), 1)
        self.matrix.setType("sbaij")
        self.matrix.setPreallocationCSR((self.starts, self.columns))
        self.matrix.setOption(PETSc.Mat.Option.SPD, True)
        self.solution, self.load = self.matrix.createVecs()
        self.ksp = PETSc.KSP().create()
        self.ksp.setType("preonly")
        # FeynKrack takes each solve as exact, which matters if the options choose an iterative method.
        self.ksp.setTolerances(rtol=1e-12, atol=0)
        self.ksp.getPC().setType("cholesky")
        self.ksp.getPC().setFactorSolverType("mumps")
        self.ksp.setFromOptions()

    def factorise(self) -> None:
        self.matrix.setValuesCSR(self.starts, self.columns, self.link.scatter(len(self.columns), "<f8"))
        self.matrix.assemble()
        pc = self.ksp.getPC()
        direct = pc.getType() == "cholesky"
        self.ksp.setOperators(self.matrix if direct else self.matrix.convert("aij", PETSc.Mat()))
        self.ksp.setUp()
        definite, entries, flops = True, 0.0, 0.0
        if direct and pc.getFactorSolverType() == "mumps":
            factor = pc.getFactorMatrix()
            error = factor.getMumpsInfog(1)
            if error < 0 and error not in (-6, -10, -40):
                raise RuntimeError(f"MUMPS failed with INFOG(1) = {error}; -9, -13 and -19 mean too little memory")
            definite = error >= 0 and factor.getMumpsInfog(12) == 0
            # MUMPS gives a count beyond 32 bits as minus that many millions.
            entries = factor.getMumpsInfog(29)
            entries, flops = entries if entries >= 0 else -1e6 * entries, factor.getMumpsRinfog(3)
        self.link.write(np.array([DONE if definite else NOT_POSITIVE_DEFINITE], "<i4"))
        self.link.write(np.array([entries, flops], "<f8"))

    def solve(self) -> None:
        self.load.setArray(self.link.scatter(self.rows, "<f8"))
        self.ksp.solve(self.load, self.solution)
        if self.ksp.getConvergedReason() < 0:
            raise RuntimeError(f"PETSc's solve failed with KSPConvergedReason {self.ksp.getConvergedReason()}")
        self.link.gather(np.array(self.solution.getArray(readonly=True), "<f8"))

    def destroy(self) -> None:
        for part in (self.ksp, self.matrix, self.solution, self.load):
            part.destroy()


def serve(link: Link) -> None:
    system = None
    while (command := link.number()) != END:
        if command == STRUCTURE:
            if system:
                system.destroy()
            system = System(link)
        elif system and command == FACTORISE:
            system.factorise()
        elif system and command == SOLVE:
            system.solve()


try:
    serve(Link(sys.argv[1]))
except Exception as error:
    print(
        "rank.py:",
        " ".join("".join(traceback.format_exception_only(type(error), error)).split()),
        file=sys.stderr,
        flush=True,
    )
    WORLD.Abort(1)
