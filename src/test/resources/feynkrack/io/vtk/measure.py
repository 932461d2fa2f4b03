"""Prints each file's name, its volume or area by Integrate Variables, and the sum and the least of its Cell Sizes.

Usage: pvpython measure.py VTU...
"""
import sys

from paraview import servermanager, simple

for name in sys.argv[1:]:
    grid = simple.XMLUnstructuredGridReader(FileName=[name])
    whole = servermanager.Fetch(simple.IntegrateVariables(Input=grid)).GetCellData()
    kind = "Volume" if whole.HasArray("Volume") else "Area"
    cells = servermanager.Fetch(simple.CellSize(Input=grid)).GetCellData().GetArray(kind)
    sizes = [cells.GetValue(cell) for cell in range(cells.GetNumberOfTuples())]
    print(name, whole.GetArray(kind).GetValue(0), sum(sizes), min(sizes))
