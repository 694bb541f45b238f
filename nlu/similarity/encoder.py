"""A sentence encoder in ONNX format. It needs the extra `uptake[encoder]`."""

import os
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from nlu.similarity.vectors import Vector

USUAL_MODEL = "Xenova/all-MiniLM-L6-v2"
#: Where a model may keep its weights, the quickest first.
_WEIGHTS = ("onnx/model_quantized.onnx", "onnx/model.onnx", "model_quantized.onnx", "model.onnx")
_MOST_PIECES = 128


class EncoderError(Exception):
    """Its arguments are the cause, and what to do about it."""


class Encoder:
    def __init__(self, model: str, weights: Sequence[str] = _WEIGHTS) -> None:
        """`model` is a folder, or a name on the Hugging Face hub."""
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # read once, when onnxruntime loads
        try:
            import onnxruntime
            from tokenizers import Tokenizer

            vocabulary, network = _find(model, ["tokenizer.json"]), _find(model, weights)
        except ImportError as error:
            advice = 'Install it with: pip install "uptake[encoder]"'
            raise EncoderError(f"the encoder needs the package {error.name}", advice) from None
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1  # a sentence is too short to share out
        options.log_severity_level = 4
        try:
            self.tokenizer = Tokenizer.from_file(str(vocabulary))
            self.tokenizer.enable_truncation(_MOST_PIECES)
            self.tokenizer.no_padding()
            self._session = onnxruntime.InferenceSession(network, options, ["CPUExecutionProvider"])
            self._inputs = [each.name for each in self._session.get_inputs()]
            self.of_words(["hello"])
        except Exception as error:  # neither library has a common class for its errors
            cause = f"the encoder '{model}' cannot be used: {str(error).splitlines()[0]}"
            raise EncoderError(cause, "Its files may be damaged. Fetch them again.") from None

    def of_words(self, words: Sequence[str]) -> Vector:
        text = "".join(w if w.startswith(("'", "n't")) else f" {w}" for w in words)
        ids = np.array([self.tokenizer.encode(text).ids])
        vector: Vector = self.pooled(ids)[0]
        return vector

    def pooled(self, ids: NDArray[np.int64]) -> Vector:
        """For each row of word pieces, the mean of their vectors, at unit length."""
        given = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": 0 * ids}
        outputs = self._session.run(None, {name: given[name] for name in self._inputs})
        means = outputs[0].mean(axis=1) if outputs[0].ndim == 3 else outputs[0]
        vectors: Vector = means / np.linalg.norm(means, axis=1, keepdims=True)
        return vectors


def _find(model: str, files: Sequence[str]) -> Path:
    advice = (
        f"Set 'encoder' to yes for {USUAL_MODEL}, or to a model or a folder that has "
        "tokenizer.json and onnx/model.onnx."
    )
    if Path(model).is_dir():
        if found := next((p for file in files if (p := Path(model, file)).is_file()), None):
            return found
        raise EncoderError(f"the encoder's folder '{model}' has no {files[-1]}", advice)

    from nlu.downloads import DownloadError, fetch_first

    try:
        return fetch_first(model, files)
    except DownloadError as error:
        raise EncoderError(f"the encoder '{model}' cannot be had: {error}", advice) from None


load_encoder = cache(Encoder)
