"""Which lengths the phrases of a grammar can have, found without listing the phrases.

Each node has a bit for every number of template frames in which a phrase can end from there.
Loops are no trouble, since lengths past the duration limit are of no interest.
"""

import numpy as np

from recognizer.arrays import Ints
from recognizer.kernels import kernel
from recognizer.search.network import Network


@kernel
def lengths_to_end(network: Network, longest: int) -> Ints:
    """(nodes, bytes): the bits up to `longest` at least. Sweeps alternate until nothing changes."""
    bits = np.zeros((len(network.final), longest // 8 + 1), np.uint8)
    bits[:, 0] = network.final
    order = np.arange(len(bits))
    changed = True
    while changed:
        changed = False
        order = order[::-1].copy()
        for node in order:
            for arc in range(network.first_arc[node], network.first_arc[node + 1]):
                word, carry = network.word[arc], 0
                if word < 0:
                    continue
                whole, part = divmod(network.first_frame[word + 1] - network.first_frame[word], 8)
                for byte in range(whole, bits.shape[1]):
                    carry = carry >> 8 | np.int64(bits[network.target[arc], byte - whole]) << part
                    if carry & 255 & ~np.int64(bits[node, byte]):
                        bits[node, byte] |= carry & 255
                        changed = True
    return bits


@kernel
def extremes(bits: Ints, low: int, high: int) -> tuple[int, int]:
    """A node's least and greatest length from `low` to `high`; crossed if there is none."""
    low = max(low, 0)
    while low <= high and not bits[low >> 3] >> (low & 7) & 1:
        low += 1
    while low < high and not bits[high >> 3] >> (high & 7) & 1:
        high -= 1
    return low, high
