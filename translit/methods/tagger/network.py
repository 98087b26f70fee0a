"""The network of `torch_network.py`, in NumPy. Arrays are [position, word, ...], for words of one length."""

from typing import NamedTuple

import numpy as np

from translit.arrays import Flags, Floats, Ints
from translit.files.model_file import Arrays
from translit.methods.tagger.phones import SLOTS

_BARRED = np.float32(-1e4)


class Memory(NamedTuple):
    """An LSTM's state, a row for each word or hypothesis."""

    hidden: Floats
    cell: Floats

    def rows(self, chosen: Ints) -> "Memory":
        return Memory(self.hidden[chosen], self.cell[chosen])


class Context(NamedTuple):
    """What a decoder takes from the encoder, computed once for all of a word's hypotheses."""

    gates: Floats
    logits: Floats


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

    def step(self, gates: Floats, memory: Memory) -> Memory:
        """`gates` is the input's share of them, and is overwritten."""
        gates += memory.hidden @ self.from_hidden
        admit, keep, new, show = np.tanh(gates, out=gates).reshape(len(gates), 4, -1).swapaxes(0, 1)
        cell = ((keep + 1) * memory.cell + (admit + 1) * new) * 0.5
        return Memory((show + 1) * np.tanh(cell) * 0.5, cell)

    def run(self, inputs: Floats) -> Floats:
        memory, states = self.start(inputs.shape[1]), []
        for gates in _linear(inputs, self.from_input, self.bias):
            memory = self.step(gates, memory)
            states.append(memory.hidden)
        return np.stack(states)


class Decoder:
    def __init__(self, weights: Arrays, side: str) -> None:
        self._lstm = lstm = _Lstm(weights, f"{side}.lstm")
        self._project = weights[f"{side}.project.weight"].T, weights[f"{side}.project.bias"]
        self._from_encoder = weights[f"{side}.from_encoder.weight"].T, weights[f"{side}.from_encoder.bias"]
        self._from_state = np.ascontiguousarray(weights[f"{side}.from_state.weight"].T)
        self._label_gates = weights[f"{side}.labels.weight"] @ lstm.from_input[lstm.units :] + lstm.bias

    def context(self, encoded: Floats, allowed: Flags) -> Context:
        gates = _linear(_linear(encoded, *self._project), self._lstm.from_input[: self._lstm.units], 0)
        return Context(gates, np.where(allowed, _linear(encoded, *self._from_encoder), _BARRED))

    def start(self, words: int) -> tuple[Memory, Ints]:
        """The memory and previous label at a word's edge."""
        return self._lstm.start(words), np.full(words, len(self._label_gates) - 1)

    def step(
        self, context: Context, position: int, word: Ints, memory: Memory, previous: Ints
    ) -> tuple[Memory, Floats]:
        """For each hypothesis, its next memory and the log probability of every label."""
        gates = context.gates[position, word]
        gates += self._label_gates[previous]
        memory = self._lstm.step(gates, memory)
        logits = memory.hidden @ self._from_state
        logits += context.logits[position, word]
        logits -= logits.max(axis=1, keepdims=True)
        logits -= np.log(np.exp(logits).sum(axis=1, keepdims=True))
        return memory, logits

    def score(self, context: Context, word: Ints, labels: Ints) -> Floats:
        """The log probability of each of labels[position, candidate]. Shared beginnings are run once."""
        totals, size = np.zeros(len(word)), context.logits.shape[-1]
        node, node_word = word, np.arange(context.logits.shape[1])
        memory, previous = self.start(len(node_word))
        for position, label in enumerate(labels):
            memory, log_probabilities = self.step(context, position, node_word, memory, previous)
            totals += log_probabilities[node, label]
            branches, node = np.unique(node * size + label, return_inverse=True)
            parent, previous = np.divmod(branches, size)
            memory, node_word = memory.rows(parent), node_word[parent]
        return totals


class Network:
    def __init__(self, saved: Arrays, layers: int) -> None:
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
        self.left, self.right = Decoder(weights, "left"), Decoder(weights, "right")

    def encode(self, symbols: Ints, phones: Ints) -> Floats:
        encoded: Floats = self._symbols[symbols] + sum(
            table[phones[..., s]] for s, table in enumerate(self._phones)
        )
        for layer, (forward, backward) in enumerate(self._layers):
            states = np.concatenate([forward.run(encoded), backward.run(encoded[::-1])[::-1]], axis=-1)
            encoded = states + encoded if layer else states
        return encoded


def _linear(inputs: Floats, weight: Floats, bias: Floats | int) -> Floats:
    # As one matrix product, not one for each position.
    outputs = inputs.reshape(-1, inputs.shape[-1]) @ weight
    outputs += bias
    return outputs.reshape(*inputs.shape[:-1], -1)
