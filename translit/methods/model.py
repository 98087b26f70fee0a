"""`Model`, which is what users hold, and the trained method inside it."""

import copy
import dataclasses
from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache
from typing import Any

from translit import limits
from translit.errors import TranslitError, UsageError
from translit.files import model_file
from translit.files.atomic import StrPath, atomic_path
from translit.files.pairs import Pair
from translit.methods.base import Candidate, Method, Section, State, Task
from translit.methods.inputs import InputLayer, Lexicon, input_layer
from translit.methods.registry import METHODS, method_class
from translit.version import VERSION


@dataclasses.dataclass(frozen=True, eq=False, repr=False)
class Model:
    """A trained model, from `translit.load` or `translit.train`.

    Threads can share it and it can be pickled. `method`, `nbest` and `save` are public; the rest is internal.
    """

    method: str
    task: Task
    engine: Method[Any]
    #: The number of pairs and their SHA-256, for each training file.
    training_data: tuple[Mapping[str, Any], ...] = ()
    lexicon: Lexicon = dataclasses.field(default_factory=dict)

    def nbest(self, words: Iterable[str], n: int = 5) -> list[list[Candidate]]:
        """For each word, up to n distinct candidates, best first."""
        if isinstance(words, str):
            raise TypeError("nbest takes a list of words, not one string")
        if not 1 <= n <= limits.MAX_CANDIDATES:
            raise UsageError(f"n must be from 1 to {limits.MAX_CANDIDATES:,}, not {n}")
        texts = list(words)
        self._check_length(max(texts, key=len, default=""))
        return self._layer.nbest(self.engine, texts, n, self.lexicon)

    def save(self, path: StrPath) -> None:
        """Write the model to a file that `translit.load` reads. A lexicon is not part of it."""
        with atomic_path(path) as temporary:
            temporary.write_bytes(self._packed)

    def explain(self, text: str) -> list[Section]:
        self._check_length(text)
        return self._layer.explain(self.engine, text, self.lexicon)

    def with_lexicon(self, pairs: Iterable[Pair]) -> "Model":
        """A copy that puts these targets before its own."""
        key = self._layer.lexicon_key
        targets: dict[str, dict[str, None]] = {}
        for pair in pairs:
            targets.setdefault(key(pair.source), {})[pair.target] = None
        return dataclasses.replace(self, lexicon={source: tuple(own) for source, own in targets.items()})

    def with_settings(self, settings: Mapping[str, object]) -> "Model":
        """A copy with other values for the options that apply at search time."""
        if not settings:
            return self
        engine = copy.copy(self.engine)
        engine.options = engine.options.updated(settings, search_only=True)
        return dataclasses.replace(self, engine=engine)

    def __repr__(self) -> str:
        return f"<translit.Model {self.method}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self._packed, self.lexicon)

    @property
    def _layer(self) -> InputLayer:
        return input_layer(Task.GENERAL if self.engine.writes_phonemes else self.task)

    @cached_property
    def _packed(self) -> bytes:
        state = self.engine.state()
        header = {
            "method": self.method,
            "task": self.task,
            "written_by": VERSION,
            "options": dataclasses.asdict(self.engine.options),
            "training_data": self.training_data,
            "values": state.values,
        }
        return model_file.pack(header, state.arrays)

    def _check_length(self, text: str) -> None:
        limit = limits.MAX_LINE_LENGTH if self.task is Task.PRONUNCIATION else limits.MAX_TERM_LENGTH
        if len(text) > limit:
            raise TranslitError(f"{text[:20]!r}... has {len(text):,} characters; the limit is {limit:,}")


def unpack_model(packed: bytes, name: str) -> Model:
    """The model in the bytes of a model file, which errors call `name`."""
    header, arrays = model_file.unpack(packed, name)
    if str(header.get("method")) not in METHODS:
        raise TranslitError(f"{name}: unknown method {header.get('method')!r}; is it from a newer release?")
    try:
        method = method_class(header["method"])
        engine = method.restore(method.defaults.updated(header["options"]), State(header["values"], arrays))
        return Model(header["method"], Task(header["task"]), engine, tuple(header["training_data"]))
    except (AttributeError, IndexError, KeyError, TypeError, ValueError) as error:
        raise model_file.damaged(name, error) from error


# A worker is sent the model with every batch, and should unpack it once.
_unpack_once = lru_cache(maxsize=2)(unpack_model)


def _unpickle(packed: bytes, lexicon: Lexicon) -> Model:
    return dataclasses.replace(_unpack_once(packed, "pickled model"), lexicon=lexicon)
