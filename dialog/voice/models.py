"""Finds a Whisper model, and converts it for CTranslate2.

CTranslate2's own converter needs PyTorch and Transformers, which take several gigabytes. The
weights only have to be renamed, so that is done here with NumPy, once for each model.
"""

import json
import sys
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from huggingface_hub import cached_assets_path
from safetensors.numpy import load_file
from tokenizers import Tokenizer

from nlu.downloads import DownloadError, fetch
from nlu.mistakes import AuthorError, Place

_FILES = ("config.json", "generation_config.json", "tokenizer.json", "model.safetensors")
_ADVICE = f"--model takes a name such as openai/whisper-base, or a folder with {', '.join(_FILES)}."
_SECONDS_A_TIMESTAMP = 0.02


def converted_model(name: str) -> Path:
    """A folder with the model in CTranslate2's format, and its tokenizer."""
    files = _find(name)
    weights = files["model.safetensors"].resolve()
    version = f"{weights} {weights.stat().st_size} {weights.stat().st_mtime_ns}"
    try:
        home = cached_assets_path("uptake", "whisper", "int8")
        folder = home / sha256(version.encode(errors="replace")).hexdigest()[:16]
        if not folder.is_dir():
            print(f"Preparing {name}, which is done only once", file=sys.stderr, flush=True)
            _convert_into(folder, files)
    except OSError as error:
        advice = "Set HF_HOME to a folder that has room, and that you may write to."
        raise AuthorError.at(Place(name), f"cannot be prepared: {error}", advice) from None
    except Exception as error:  # the libraries that read these files raise plain exceptions
        cause = f"this is not a Whisper model, or it is damaged ({error})"
        raise AuthorError.at(Place(name), cause, _ADVICE) from None
    return folder


def _find(name: str) -> dict[str, Path]:
    if (folder := Path(name)).is_dir():
        if lacking := [file for file in _FILES if not (folder / file).is_file()]:
            raise AuthorError.at(Place(name), f"this folder has no {lacking[0]}", _ADVICE)
        return {file: folder / file for file in _FILES}
    try:
        return {file: fetch(name, file) for file in _FILES}
    except DownloadError as error:
        advice = f"The first use of a model needs a network. {_ADVICE}"
        raise AuthorError.at(Place(name), str(error), advice) from None


def _convert_into(folder: Path, files: dict[str, Path]) -> None:
    """The folder appears whole or not at all, even if two processes are at it."""
    with TemporaryDirectory(dir=folder.parent) as scratch:
        draft = Path(scratch, "model")
        draft.mkdir()
        _specification(files).save(str(draft))
        try:
            draft.rename(folder)
        except OSError:
            if not folder.is_dir():
                raise


def _specification(files: dict[str, Path]) -> Any:
    shape = json.loads(files["config.json"].read_bytes())
    generation = json.loads(files["generation_config.json"].read_bytes())
    spec = WhisperSpec(
        shape["encoder_layers"],
        shape["encoder_attention_heads"],
        shape["decoder_layers"],
        shape["decoder_attention_heads"],
    )
    _Weights(files["model.safetensors"]).fill(spec)

    ids = Tokenizer.from_file(str(files["tokenizer.json"])).get_vocab()
    tokens = sorted(ids, key=ids.__getitem__)
    timestamps = range(shape["vocab_size"] - len(tokens))  # older tokenizers leave them out
    spec.register_vocabulary(tokens + [f"<|{n * _SECONDS_A_TIMESTAMP:.2f}|>" for n in timestamps])
    spec.register_file(str(files["tokenizer.json"]), "tokenizer.json")
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.lang_ids = sorted(generation.get("lang_to_id", {}).values())
    spec.validate()
    spec.optimize(quantization="int8")
    return spec


class _Weights:
    def __init__(self, file: Path) -> None:
        self._tensors = {name.removeprefix("model."): t for name, t in load_file(file).items()}

    def fill(self, spec: Any) -> None:
        self._linear(spec.encoder.conv1, "encoder.conv1")
        self._linear(spec.encoder.conv2, "encoder.conv2")
        self._stack(spec.encoder, "encoder")
        self._stack(spec.decoder, "decoder")
        embeddings = self._tensors["decoder.embed_tokens.weight"]
        spec.decoder.embeddings.weight = spec.decoder.projection.weight = embeddings

    def _stack(self, spec: Any, side: str) -> None:
        spec.position_encodings.encodings = self._tensors[f"{side}.embed_positions.weight"]
        self._norm(spec.layer_norm, f"{side}.layer_norm")
        for number, layer in enumerate(spec.layer):
            name = f"{side}.layers.{number}"
            self._attention(layer.self_attention, f"{name}.self_attn", ["qkv"])
            if side == "decoder":
                self._attention(layer.attention, f"{name}.encoder_attn", ["q", "kv"])
            self._norm(layer.ffn.layer_norm, f"{name}.final_layer_norm")
            self._linear(layer.ffn.linear_0, f"{name}.fc1")
            self._linear(layer.ffn.linear_1, f"{name}.fc2")

    def _attention(self, spec: Any, name: str, groups: list[str]) -> None:
        """Of queries, keys and values, those with the same input are computed in one step."""
        self._norm(spec.layer_norm, f"{name}_layer_norm")
        *inputs, output = spec.linear
        for linear, group in zip(inputs, groups, strict=True):
            self._linear(linear, *(f"{name}.{part}_proj" for part in group))
        self._linear(output, f"{name}.out_proj")

    def _linear(self, spec: Any, *names: str) -> None:
        weights = [self._tensors[f"{name}.weight"] for name in names]
        no_bias = np.zeros(len(weights[0]), weights[0].dtype)  # keys have none
        spec.weight = np.concatenate(weights)
        spec.bias = np.concatenate([self._tensors.get(f"{name}.bias", no_bias) for name in names])

    def _norm(self, spec: Any, name: str) -> None:
        spec.gamma, spec.beta = self._tensors[f"{name}.weight"], self._tensors[f"{name}.bias"]
