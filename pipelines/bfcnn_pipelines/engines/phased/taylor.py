"""A compiled Taylor-series integrator for sparse mass-action systems.

The right-hand side is a polynomial, so each Taylor coefficient of the solution follows from the
earlier ones by sums and products. The last two estimate the error and set the step.
"""

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.jit import jit
from bfcnn_pipelines.engines.phased.sparse import SOURCE, System, Table

ORDER = 14
TOLERANCE = 1e-10
"""The relative error of a step. A reaction that would move less than this much is skipped."""
ABSOLUTE = 1e-3
"""The absolute error of a step, as a share of the tolerance."""
STEP_LIMIT = 2_000_000


@jit(fastmath={"contract"})
def fold_held(system: System, constants: Array, state: Array) -> tuple[Array, Array]:
    """Each contribution's factor that never changes, and a bound on it for each group.

    The bound is infinite if a rate in the group has any further factor.
    """
    weights = np.empty(len(system.contributions))
    bounds = np.zeros(len(system.group_catalyst))
    for group in range(len(bounds)):
        for c in range(system.group_start[group], system.group_start[group + 1]):
            weight = constants[system.contributions[c, 1]] * system.contributions[c, 2]
            weights[c] = weight * _product(system.held, c, state)
            further = system.contributions[c, 3] or system.catalysts[c, 0] >= 0
            bounds[group] = np.inf if further else max(bounds[group], abs(weights[c]))
    return weights, bounds


@jit(fastmath={"contract"})
def _product(table: Table, row: int, state: Array) -> float:
    product = 1.0
    for column in range(table.shape[1]):
        if table[row, column] >= 0:
            product *= state[table[row, column]]
    return product


@jit(fastmath={"contract"})
def integrate(
    system: System, weights: Array, bounds: Array, state: Array, dose: float, tolerance: float
) -> int:
    """Run one phase in place. Returns -1, or a species whose integration failed."""
    variable_start, variables, product_start, products, term_start, terms = system[:6]
    contributions, catalysts = system.contributions, system.catalysts
    coefficients = np.zeros(len(terms))
    for group in range(len(bounds)):
        catalyst = system.group_catalyst[group]
        level = state[catalyst] if catalyst >= 0 else 1.0
        if abs(level) * bounds[group] * dose < tolerance:
            continue
        for c in range(system.group_start[group], system.group_start[group + 1]):
            share = level * weights[c]
            for column in range(catalysts.shape[1]):
                if catalysts[c, column] >= 0:
                    share *= state[catalysts[c, column]]
            coefficients[contributions[c, 0]] += share

    widest = 0
    for k in range(len(system.fading)):
        nodes = variable_start[k + 1] - variable_start[k] + product_start[k + 1] - product_start[k]
        widest = max(widest, nodes)
    series = np.empty((widest, ORDER + 1))

    for k in range(len(system.fading)):
        first, count = variable_start[k], variable_start[k + 1] - variable_start[k]
        for i in range(count):
            series[i, 0] = state[variables[first + i]]
        left, steps = dose, 0
        while left > 0:
            for m in range(ORDER):
                for p in range(product_start[k], product_start[k + 1]):
                    a, b, total = products[p, 0], products[p, 1], 0.0
                    for i in range(m + 1):
                        total += series[a, i] * series[b, m - i]
                    series[count + p - product_start[k], m] = total
                for i in range(count):
                    series[i, m + 1] = 0.0
                scale, flux = 1.0 / (m + 1), 0.0
                for t in range(term_start[k], term_start[k + 1]):
                    value = 1.0 * (m == 0) if terms[t, 1] == SOURCE else series[terms[t, 1], m]
                    series[terms[t, 0], m + 1] += coefficients[t] * scale * value
                    flux += abs(coefficients[t] * value)
                if m == 0 and (flux == 0 or (system.fading[k] and flux * left < tolerance)):
                    left = 0.0
                    break
            if left == 0:
                break
            last = before_last = 0.0
            for i in range(count):
                allowed = tolerance * (ABSOLUTE + abs(series[i, 0]))
                last = max(last, abs(series[i, ORDER]) / allowed)
                before_last = max(before_last, abs(series[i, ORDER - 1]) / allowed)
            step = min(left, last ** (-1 / ORDER), before_last ** (-1 / (ORDER - 1)))
            size = 0.0
            for i in range(count):
                value = series[i, ORDER]
                for m in range(ORDER - 1, -1, -1):
                    value = value * step + series[i, m]
                series[i, 0] = value
                size += abs(value)
            left, steps = left - step, steps + 1
            if not (size < np.inf and step > 0 and steps < STEP_LIMIT):
                return int(variables[first])
        for i in range(count):
            state[variables[first + i]] = series[i, 0]
    return -1
