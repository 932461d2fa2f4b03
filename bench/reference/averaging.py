"""The weights with which a cell averages over its neighbours."""
import numpy as np
import scipy.sparse as sparse
from scipy.spatial import cKDTree

from arrays import Flags, Indices
from body import Body
from mesh import Mesh


def weights(body: Body) -> sparse.csc_matrix:
    """Each row sums to 1. Elastic cells take no part, and nothing is averaged across the mesh's boundary."""
    radius = body.case.model["radius"]
    centroids = body.mesh.centroids
    tree = cKDTree(centroids)
    pairs = tree.query_pairs(radius, output_type="ndarray")
    pairs = pairs[np.isfinite(body.strength[pairs]).all(1)]
    pairs = pairs[~hidden(body.mesh, tree, pairs, radius)]
    own = np.arange(len(centroids))
    rows, columns = np.r_[pairs[:, 0], pairs[:, 1], own], np.r_[pairs[:, 1], pairs[:, 0], own]
    values = body.volumes[columns]
    if body.case.model.get("kernel", "gaussian") == "gaussian":
        # The standard deviation is a third of the radius.
        values = np.exp(-4.5 * (((centroids[rows] - centroids[columns]) ** 2).sum(1) / radius**2)) * values
    matrix = sparse.csr_matrix((values, (rows, columns)))
    return (sparse.diags(1 / np.asarray(matrix.sum(1)).ravel()) @ matrix).tocsc()


def hidden(mesh: Mesh, tree: cKDTree, pairs: Indices, radius: float) -> Flags:
    """Whether the segment between a pair's centroids passes through a facet of the boundary."""
    cells = len(mesh.cells)
    cut = [np.empty(0, int)]
    for corners in mesh.points[mesh.boundary()]:
        middle = corners.mean(0)
        near = np.array(tree.query_ball_point(middle, radius + np.linalg.norm(corners - middle, axis=1).max()), int)
        if len(near) < 2:
            continue
        edges = corners[1:] - corners[0]
        normal = np.cross(edges[0], edges[1]) if mesh.dimension == 3 else np.array([-edges[0, 1], edges[0, 0]])
        # Along the facet's edges, and last along its normal.
        local = (mesh.centroids[near] - corners[0]) @ np.linalg.inv(np.vstack([edges, normal]))
        above, below = local[:, -1] > 0, local[:, -1] < 0
        if not above.any() or not below.any():
            continue
        start, end = local[above][:, None], local[below][None]
        crossing = (start + (end - start) * (start[..., -1:] / (start - end)[..., -1:]))[..., :-1]
        first, second = np.nonzero((crossing >= 0).all(-1) & (crossing.sum(-1) <= 1))
        first, second = near[above][first], near[below][second]
        cut.append(np.minimum(first, second) * cells + np.maximum(first, second))
    return np.isin(pairs[:, 0] * cells + pairs[:, 1], np.concatenate(cut))
