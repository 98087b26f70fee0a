"""The network of `torch_network.py`, in NumPy. Arrays are [position, word, ...], for words of one length.

A symbol can have only a tenth or so of all labels, its `choices`, and a decoder computes only those.
"""

from typing import NamedTuple

import numpy as np

from translit.arrays import Flags, Floats, Ints
from translit.files.model_file import Arrays
from translit.methods.tagger.phones import SLOTS


class Memory(NamedTuple):
    """An LSTM's state, a row for each word or hypothesis."""

    hidden: Floats
    cell: Floats


class Context(NamedTuple):
    """What a decoder takes from the encoder, computed once for all of a word's hypotheses."""

    symbols: Ints
    gates: Floats
    logits: Floats  # for each choice


class Frontier(NamedTuple):
    """Hypotheses about to read a symbol: each one's word, its row of `memory`, and the label it gave last."""

    word: Ints
    memory: Memory
    parent: Ints
    label: Ints


class _Lstm:
    def __init__(self, weights: Arrays, prefix: str, suffix: str = "") -> None:
        from_input, from_hidden, *biases = (
            weights[f"{prefix}.{name}_l0{suffix}"]
            for name in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        )
        self.units = from_hidden.shape[1]
        # sigmoid(x) = (1 + tanh(x / 2)) / 2, so with three gates halved one tanh serves all four.
        halve = np.repeat(np.array([0.5, 0.5, 1, 0.5], np.float32), self.units)
        self.from_input = np.ascontiguousarray(from_input.T * halve)
        self.from_hidden = np.ascontiguousarray(from_hidden.T * halve)
        self.bias = sum(biases) * halve

    def start(self, rows: int) -> Memory:
        return Memory(*np.zeros((2, rows, self.units), np.float32))

    def run(self, inputs: Floats) -> Floats:
        memory, states = self.start(inputs.shape[1]), []
        for gates in _linear(inputs, self.from_input, self.bias):
            memory = _activate(gates + memory.hidden @ self.from_hidden, memory.cell)
            states.append(memory.hidden)
        return np.stack(states)


class Decoder:
    def __init__(self, weights: Arrays, side: str, allowed: Flags) -> None:
        #: choices[symbol] lists its labels, and then others as padding.
        self.choices = np.argsort(~allowed, axis=1, kind="stable")[:, : allowed.sum(axis=1).max()]
        #: choice_of[symbol, label] is the inverse.
        self.choice_of = allowed.cumsum(axis=1) - 1
        self._padding = np.where(np.take_along_axis(allowed, self.choices, 1), 0, -np.inf).astype(np.float32)
        self._lstm = lstm = _Lstm(weights, f"{side}.lstm")
        self._project = weights[f"{side}.project.weight"].T, weights[f"{side}.project.bias"]
        self._from_encoder = weights[f"{side}.from_encoder.weight"].T, weights[f"{side}.from_encoder.bias"]
        self._from_state = weights[f"{side}.from_state.weight"][self.choices].swapaxes(1, 2)
        self._label_gates = weights[f"{side}.labels.weight"] @ lstm.from_input[lstm.units :] + lstm.bias

    def context(self, symbols: Ints, encoded: Floats) -> Context:
        gates = _linear(_linear(encoded, *self._project), self._lstm.from_input[: self._lstm.units], 0)
        logits = np.take_along_axis(_linear(encoded, *self._from_encoder), self.choices[symbols], axis=-1)
        return Context(symbols, gates, logits + self._padding[symbols])

    def start(self, words: int) -> Frontier:
        edge = np.full(words, len(self._label_gates) - 1)
        return Frontier(np.arange(words), self._lstm.start(1), np.zeros(words, int), edge)

    def step(self, context: Context, position: int, frontier: Frontier) -> tuple[Memory, Floats]:
        """For each hypothesis, its next memory and the log probability of each of its symbol's choices."""
        parents, parent = np.unique(frontier.parent, return_inverse=True)
        gates = (frontier.memory.hidden[parents] @ self._lstm.from_hidden)[parent]
        gates += context.gates[position][frontier.word]
        gates += self._label_gates[frontier.label]
        memory = _activate(gates, frontier.memory.cell[frontier.parent])
        logits, symbols = context.logits[position][frontier.word], context.symbols[position][frontier.word]
        for symbol in set(context.symbols[position].tolist()):
            rows = np.flatnonzero(symbols == symbol)
            logits[rows] += memory.hidden[rows] @ self._from_state[symbol]
        logits -= logits.max(axis=1, keepdims=True)
        logits -= np.log(np.exp(logits).sum(axis=1, keepdims=True))
        return memory, logits

    def score(self, context: Context, word: Ints, labels: Ints) -> Floats:
        """The log probability of each of labels[position, candidate]. Shared beginnings are run once."""
        scores, size = np.empty(labels.shape), len(self._label_gates)
        node, frontier = word, self.start(context.symbols.shape[1])
        for position, label in enumerate(labels):
            memory, log_probabilities = self.step(context, position, frontier)
            scores[position] = log_probabilities[node, self.choice_of[context.symbols[position, word], label]]
            branches, node = np.unique(node * size + label, return_inverse=True)
            parent, previous = np.divmod(branches, size)
            frontier = Frontier(frontier.word[parent], memory, parent, previous)
        return scores


class Network:
    def __init__(self, saved: Arrays, layers: int, allowed: Flags) -> None:
        self.saved = saved
        weights = {name: array.astype(np.float32) for name, array in saved.items()}
        self._symbols = (
            weights["symbols.weight"] + weights["files.weight"][0]
        )  # answer as the first file would
        self._phones = [weights[f"phones.{slot}.weight"] for slot in range(SLOTS)]
        self._layers = [
            (_Lstm(weights, f"encoder.{layer}"), _Lstm(weights, f"encoder.{layer}", "_reverse"))
            for layer in range(layers)
        ]
        self.left, self.right = Decoder(weights, "left", allowed), Decoder(weights, "right", allowed)

    def read(self, symbols: Ints, phones: Ints) -> tuple[Context, Context]:
        """The contexts of the left decoder, and of the right one, whose positions count from the end."""
        encoded = self._symbols[symbols] + sum(table[phones[..., s]] for s, table in enumerate(self._phones))
        for layer, (forward, backward) in enumerate(self._layers):
            states = np.concatenate([forward.run(encoded), backward.run(encoded[::-1])[::-1]], axis=-1)
            encoded = states + encoded if layer else states
        return self.left.context(symbols, encoded), self.right.context(symbols[::-1], encoded[::-1].copy())


def _activate(gates: Floats, cell: Floats) -> Memory:
    """One LSTM step, which overwrites `gates`."""
    admit, keep, new, show = np.tanh(gates, out=gates).reshape(len(gates), 4, -1).swapaxes(0, 1)
    cell = ((keep + 1) * cell + (admit + 1) * new) * 0.5
    return Memory((show + 1) * np.tanh(cell) * 0.5, cell)


def _linear(inputs: Floats, weight: Floats, bias: Floats | int) -> Floats:
    # As one matrix product, not one for each position.
    outputs = inputs.reshape(-1, inputs.shape[-1]) @ weight
    outputs += bias
    return outputs.reshape(*inputs.shape[:-1], -1)
