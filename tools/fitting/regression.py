"""Finds the weights under which each sample's right candidates are most probable together."""

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix, vstack

#: How strongly a weight is drawn towards its prior, and an adjustment towards nothing.
PULL, PULL_OF_A_TRAIT = 0.5, 1.5
#: A label that the model finds less probable than this is more likely wrong itself.
NOISE = 0.01


class Table:
    """Samples as one sparse matrix, a row for each candidate."""

    def __init__(self, samples, columns):
        """`columns` numbers the features, and grows as new ones are met."""
        self.size, self.solvable = len(samples), sum(bool(each.right) for each in samples)
        self.unsolved = [each for each in samples if not each.right]
        self.samples = [each for each in samples if each.right and each.wrong]
        values, indices, ends, starts, is_right = [], [], [0], [], []
        for sample in self.samples:
            starts.append(len(is_right))
            is_right += [True] * len(sample.right) + [False] * len(sample.wrong)
            rows = sample.right + sample.wrong
            # What all candidates share cannot tell them apart.
            shared = {n for n, value in rows[0].items() if all(r.get(n) == value for r in rows)}
            for row in rows:
                names = [name for name in row if name not in shared]
                indices += [columns.setdefault(name, len(columns)) for name in names]
                values += [row[name] for name in names]
                ends.append(len(indices))
        self._parts = np.array(values, float), np.array(indices, np.int32), np.array(ends)
        traits = [(1, *each.traits) for each in self.samples for _ in each.acts]
        self.traits = np.array(traits, float)
        self.starts, self.is_right = np.array(starts, int), np.array(is_right, bool)

    def matrix(self, width):
        return csr_matrix(self._parts, shape=(len(self.is_right), width))

    def scores(self, weights):
        return (self.matrix(len(weights)) @ weights * self.traits).sum(axis=1)

    def misses(self, weights):
        """Each sample that is misread, with the places of its best right and wrong candidates."""
        scores = self.scores(weights) if self.samples else ()
        for sample, start in zip(self.samples, self.starts, strict=True):
            own, count = scores[start : start + len(sample.acts)], len(sample.right)
            if (best := own.argmax()) >= count:
                yield sample, own[:count].argmax(), best

    def accuracy(self, weights):
        return 100 * (self.solvable - len(list(self.misses(weights)))) / self.size


def fit(tables, importances, priors, start, rounds=200):
    pairs = [
        (table, each) for table, each in zip(tables, importances, strict=True) if table.samples
    ]
    matrix = vstack([table.matrix(len(priors)) for table, _ in pairs]).tocsr()
    is_right = np.concatenate([table.is_right for table, _ in pairs])
    sizes = np.concatenate([np.diff([*t.starts, len(t.is_right)]) for t, _ in pairs])
    importance = np.concatenate([np.full(len(table.samples), each) for table, each in pairs])
    traits = np.vstack([table.traits for table, _ in pairs])
    pull = np.array([PULL, *[PULL_OF_A_TRAIT] * (traits.shape[1] - 1)])
    starts = np.cumsum(sizes) - sizes
    # A common feature takes smaller steps than a rare one, which spares most of the rounds.
    scale = 1 / np.sqrt(pull + 0.002 * (matrix.power(2).T @ traits**2))

    def log_sum(scores):
        top = np.maximum.reduceat(scores, starts)
        odds = np.exp(scores - np.repeat(top, sizes))
        total = np.add.reduceat(odds, starts)
        return top + np.log(total), odds / np.repeat(total, sizes)

    def loss(scaled):
        weights = scaled.reshape(scale.shape) * scale
        scores = (matrix @ weights * traits).sum(axis=1)
        (everything, overall), (right, among_right) = map(
            log_sum, (scores, np.where(is_right, scores, -np.inf))
        )
        # Some labels are wrong, so no single sample may cost without bound.
        probability = np.exp(right - everything)
        trust = importance * probability / (probability + NOISE)
        gradient = matrix.T @ (
            traits * (np.repeat(trust, sizes) * (overall - among_right))[:, None]
        )
        distance = weights - priors
        cost = -importance @ np.log(probability + NOISE) + (pull * distance**2).sum() / 2
        return cost, ((gradient + pull * distance) * scale).ravel()

    options = {"maxiter": rounds, "ftol": 1e-7}
    found = minimize(loss, (start / scale).ravel(), jac=True, method="L-BFGS-B", options=options)
    return found.x.reshape(scale.shape) * scale
