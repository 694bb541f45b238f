"""Writes the table of word vectors in nlu/data/en/vectors/.

    pip install ".[encoder]" wordllama safetensors
    python tools/make_vectors.py

Each word piece gets its direction from two models, all-MiniLM-L6-v2 (Apache-2.0) and WordLlama
(MIT), which err in different ways. Its length comes from WordLlama, which was trained so that a
word's length says how much it matters to a sentence.
"""

from importlib.metadata import distribution
from pathlib import Path

import numpy as np
from safetensors.numpy import load_file
from tokenizers import Tokenizer

from nlu.similarity.encoder import USUAL_MODEL, Encoder

FOLDER = Path(__file__).parents[1] / "nlu/data/en/vectors"
DIMENSIONS = 320
BATCH = 512
#: This share of all numbers fits into a byte. The rest are clipped, for a finer scale.
UNCLIPPED = 0.9999


def normalised(rows):
    return rows / np.linalg.norm(rows, axis=1, keepdims=True)


def principal_components(rows, count):
    centred = rows - rows.mean(axis=0)
    _, axes = np.linalg.eigh(centred.T @ centred)
    return centred @ axes[:, ::-1][:, :count]


def from_minilm():
    """The pieces of plain letters and digits, each encoded as a sentence of its own."""
    encoder = Encoder(USUAL_MODEL, weights=["onnx/model.onnx"])
    ids = encoder.tokenizer.get_vocab()
    pieces = sorted((p for p in ids if p.isascii() and p.removeprefix("##").isalnum()), key=ids.get)
    rows = np.array([[ids["[CLS]"], ids[piece], ids["[SEP]"]] for piece in pieces])
    batches = (rows[at : at + BATCH] for at in range(0, len(rows), BATCH))
    return pieces, np.vstack([encoder.pooled(each) for each in batches])


def from_wordllama(pieces):
    file = distribution("wordllama").locate_file
    tokenizer = Tokenizer.from_file(
        str(file("wordllama/tokenizers/l2_supercat_tokenizer_config.json"))
    )
    (table,) = load_file(file("wordllama/weights/l2_supercat_256.safetensors")).values()

    def ids(piece):
        if piece.startswith("##"):
            return [token.id for token in tokenizer.model.tokenize(piece[2:])]
        return tokenizer.encode(piece, add_special_tokens=False).ids

    return np.array([table[ids(piece)].sum(axis=0, dtype=np.float32) for piece in pieces])


def main():
    pieces, minilm = from_minilm()
    llama = from_wordllama(pieces)
    both = np.hstack([normalised(principal_components(minilm, 256)), normalised(llama)])
    lengths = np.linalg.norm(llama, axis=1, keepdims=True) ** 0.5
    table = normalised(principal_components(both, DIMENSIONS)) * lengths
    scaled = table * 127 / np.quantile(abs(table), UNCLIPPED)
    np.save(FOLDER / "table.npy", scaled.round().clip(-127, 127).astype(np.int8))
    (FOLDER / "pieces.txt").write_text("\n".join(pieces) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
