"""Fits the weights of a log-linear model that chooses one of several analyses."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

Weights = dict[str, float]
Vector = NDArray[np.float64]

STEPS = 200


@dataclass
class Choice:
    features: dict[str, int]
    cost: float  # In nats, without the weights.
    merit: float  # 1 if it is right, 0 if it is wrong.


@dataclass
class Example:
    choices: list[Choice]
    importance: float


def fit(
    examples: Sequence[Example], means: Weights, variance_of: Callable[[str], float]
) -> Weights:
    """The most probable weights under a normal prior; those of unseen features stay at `means`.

    A feature whose variance is 0 is left out.
    """
    choices = [choice for example in examples for choice in example.choices]
    all_names = sorted({name for choice in choices for name in choice.features})
    columns = {name: column for column, name in enumerate(all_names)}
    names = list(filter(variance_of, all_names))
    counts = csr_matrix(
        (
            [float(count) for choice in choices for count in choice.features.values()],
            [columns[name] for choice in choices for name in choice.features],
            np.cumsum([0] + [len(choice.features) for choice in choices]),
        )
    )[:, [columns[name] for name in names]]
    sizes = [len(example.choices) for example in examples]
    firsts = np.cumsum([0, *sizes[:-1]])
    importances = np.array([example.importance for example in examples])
    merits = np.array([choice.merit for choice in choices])
    prior_means = np.array([means.get(name, 0) for name in names])
    precisions = np.array([1 / variance_of(name) for name in names])
    costs = np.array([choice.cost for choice in choices]) + counts @ prior_means
    # Steps in units of each weight's rough curvature, as frequent features would else set the pace.
    units = (precisions + 0.02 * counts.power(2).T @ np.repeat(importances, sizes)) ** -0.5

    def loss_and_gradient(steps: Vector) -> tuple[float, Vector]:
        change = steps * units
        totals = costs + counts @ change
        odds = np.exp(np.repeat(np.minimum.reduceat(totals, firsts), sizes) - totals) + 1e-30
        of_all = np.add.reduceat(odds, firsts)
        of_right = np.add.reduceat(odds * merits, firsts)
        surplus = odds * (
            merits * np.repeat(importances / of_right, sizes)
            - np.repeat(importances / of_all, sizes)
        )
        loss = importances @ np.log(of_all / of_right) + precisions @ change**2 / 2
        return loss, (counts.T @ surplus + precisions * change) * units

    start = np.zeros(len(names))
    best = minimize(
        loss_and_gradient, start, jac=True, method="L-BFGS-B", options={"maxiter": STEPS}
    )
    return means | dict(zip(names, prior_means + best.x * units, strict=True))
