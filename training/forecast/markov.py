"""The chance that a whole message is heard right (Velichko, Krylov and Savelyev, 1983).

As in the paper, a message of "length n" has n + 1 words.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

LONGEST_MESSAGE = 2000  # words; ends the sum for a grammar that loops
NEGLIGIBLE = 1e-10  # a probability that counts as none


@dataclass(frozen=True, eq=False)
class Chain:
    """A sparse Markov chain that says one word at each transition. State 0 starts a message.

    The paper's states are the last word said, and its start distribution is the row of state 0.
    A state's `chance`s and its `stop` add up to 1.
    """

    source: Indices  # (transitions,), like the next three
    target: Indices
    chance: Floats  # Q: that this word is said next
    reliability: Floats  # r: that it is then heard right
    stop: Floats  # (states,): that the message ends here

    @property
    def states(self) -> int:
        return len(self.stop)

    def total(self, values: Floats) -> Floats:
        """Sum a value of each transition over the state that it leaves."""
        return np.bincount(self.source, values, self.states).astype(np.float64)

    def step_back(self, later: Floats) -> Floats:
        """v(n) from v(n - 1): one more word heard right, and then all that `later` stands for."""
        return self.total(self.chance * self.reliability * later[self.target])


def by_length(chain: Chain, longest: int) -> Floats:
    """κ(0) to κ(longest). Where the chain stops, the message goes on with a new phrase."""
    right = np.ones(chain.states)
    curve = np.empty(longest + 1)
    for n in range(longest + 1):
        right = chain.step_back(right)
        right += chain.stop * right[0]
        curve[n] = right[0]
    return curve


def until_stop(chain: Chain) -> float:
    """The chance that a message is heard right, when the chain itself decides where it ends."""
    right = chain.stop
    total = 0.0
    for _ in range(LONGEST_MESSAGE):
        total += right[0]
        right = chain.step_back(right)
        if right.max() < NEGLIGIBLE:
            break
    return float(total)


def poisson_weights(mean: float) -> Floats:
    """The chance of each length n, as far as it matters."""
    if mean == 0:
        return np.ones(1)
    lengths = range(int(mean + 8 * math.sqrt(mean)) + 12)
    return np.exp([n * math.log(mean) - mean - math.lgamma(n + 1) for n in lengths])


def at_mean_length(chain: Chain, mean: float) -> float:
    """κ: the chance that a message is heard right when n is Poisson with this mean (λ)."""
    weights = poisson_weights(mean)
    return float(weights @ by_length(chain, len(weights) - 1))


def laplace(share_right: float, longest: int) -> Floats:
    """κ(0) to κ(longest) with no grammar: any word anywhere, c of m heard right."""
    return share_right ** np.arange(1.0, longest + 2)


def approximation(chain: Chain, longest: int) -> Floats:
    """κ(0)·ūⁿ, with ū the mean share of successors heard right.

    The paper leaves out of the mean the states that follow a misheard word. With reliabilities
    between 0 and 1, a state counts by the share of its arrivals that are heard right.
    """
    heard = chain.chance * chain.reliability
    share = chain.total(heard)
    share += chain.stop * share[0]
    arrivals = np.bincount(chain.target, chain.chance, chain.states)
    arrivals_right = np.bincount(chain.target, heard, chain.states)
    weight = arrivals_right / np.maximum(arrivals, NEGLIGIBLE)
    mean_share = weight @ share / max(weight.sum(), NEGLIGIBLE)
    return np.asarray(share[0] * mean_share ** np.arange(longest + 1.0))


def lump(chain: Chain) -> Chain:
    """Merge the states that behave alike. No κ changes."""
    block = _blocks(chain)
    blocks = int(block.max()) + 1
    representative = np.unique(block, return_index=True)[1]
    kept = np.flatnonzero(np.isin(chain.source, representative) & (chain.chance > 0))
    pairs, pair = np.unique(
        block[chain.source[kept]] * blocks + block[chain.target[kept]], return_inverse=True
    )
    chance = np.bincount(pair, chain.chance[kept]).astype(np.float64)
    heard = np.bincount(pair, (chain.chance * chain.reliability)[kept])
    return Chain(
        pairs // blocks, pairs % blocks, chance, heard / chance, chain.stop[representative]
    )


def _blocks(chain: Chain) -> Indices:
    """Split blocks until their states agree on what they send into every block, heard or not."""
    random = np.random.default_rng(0)
    block = np.minimum(np.arange(chain.states), 1)  # the start stays alone, as block 0
    while True:
        # Random weights fold a state's whole row into one number, so no row is ever laid out.
        said, heard = random.random((2, block.max() + 1))[:, block[chain.target]]
        rows = chain.total(chain.chance * (said + heard * chain.reliability))
        signature = np.stack([block, rows.round(13), chain.stop.round(13)], axis=1)
        finer = np.unique(signature, axis=0, return_inverse=True)[1].ravel()
        if finer.max() == block.max():
            return block
        block = finer
