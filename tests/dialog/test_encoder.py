"""The setting `encoder`. With the extra, these tests download a model of 23 MB."""

import os
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest

import dialog
from nlu.similarity.encoder import USUAL_MODEL

needs_the_extra = pytest.mark.skipif(
    not (find_spec("onnxruntime") or os.environ.get("UPTAKE_TEST_EVERYTHING")),
    reason="needs the extra uptake[encoder]",
)
DESK = """
name: desk
settings: {encoder: %s}
tasks:
  refund: {examples: [I want my money back, refund my order], say: Refund.}
  track: {examples: [where is my parcel, track my order], say: Track.}
"""


def mistake_of(*arguments):
    with pytest.raises(dialog.AuthorError) as caught:
        dialog.load(*arguments)
    return str(caught.value)


@pytest.fixture
def model_folder(tmp_path):
    from nlu.downloads import fetch

    (tmp_path / "model").mkdir()
    shutil.copy(fetch(USUAL_MODEL, "tokenizer.json"), tmp_path / "model")
    shutil.copy(fetch(USUAL_MODEL, "onnx/model_quantized.onnx"), tmp_path / "model/model.onnx")
    return tmp_path / "model"


@needs_the_extra
@pytest.mark.parametrize("setting", ["yes", USUAL_MODEL, "model"])
@pytest.mark.usefixtures("model_folder")
def test_the_encoder_adds_evidence(write, setting):
    file, text = write("domain.yaml", DESK % setting), "has my package been shipped yet"
    plain, encoded = (dialog.load(file, s).understand(text) for s in ({"encoder": "no"}, {}))
    assert encoded.acts[0].task == "track"
    assert encoded.features["task: fit"] != plain.features.get("task: fit")


@needs_the_extra
def test_a_folder_without_a_model_says_what_it_needs(write, tmp_path):
    message = mistake_of(write("domain.yaml", DESK % "no"), {"encoder": str(tmp_path)})
    assert "has no tokenizer.json" in message
    assert "Set 'encoder' to yes" in message


@needs_the_extra
def test_a_damaged_model_is_a_mistake_with_its_line(write, model_folder):
    (model_folder / "model.onnx").write_bytes(b"not a model")
    assert "domain.yaml:2" in (message := mistake_of(write("domain.yaml", DESK % "model")))
    assert "cannot be used" in message


@needs_the_extra
def test_a_model_that_cannot_be_fetched_says_why(monkeypatch):
    def fail(*_):
        raise OSError

    monkeypatch.setattr("nlu.downloads.get_hf_file_metadata", fail)
    assert "the hub cannot be reached" in mistake_of("bank", {"encoder": "nobody/nothing"})


def test_without_the_extra_the_message_names_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    assert 'pip install "uptake[encoder]"' in mistake_of("bank", {"encoder": "some/model"})


def test_a_slot_may_still_be_called_encoder(converse):
    domain = "{name: x, types: {encoder: [flac, opus]}, tasks: {use: {examples: ['use {encoder}'], "
    talk = converse(domain + "slots: {encoder: {}}, say: 'Using {encoder}.'}}}")
    assert talk.say("use opus").text == "Using opus."


@pytest.mark.parametrize(
    "code", ["import dialog.voice", "import dialog; dialog.load('bank', {'encoder': '.'})"]
)
def test_telemetry_is_off_before_onnxruntime_loads(code):
    spy = (
        "import os, sys\n"
        "class Spy:\n"
        "    def find_spec(self, name, *_):\n"
        "        if name == 'onnxruntime':\n"
        "            print(os.environ.get('ORT_DISABLE_TELEMETRY'), flush=True)\n"
        "            os._exit(0)\n"
        "sys.meta_path.insert(0, Spy())\n"
    )
    environment = {k: v for k, v in os.environ.items() if k != "ORT_DISABLE_TELEMETRY"}
    command = [sys.executable, "-c", f"{spy}{code}\nimport onnxruntime"]
    assert subprocess.run(command, env=environment, capture_output=True).stdout.strip() == b"1"


def test_the_default_loads_no_model_library():
    code = "import dialog, sys; dialog.load('bank'); print('onnxruntime' in sys.modules)"
    assert (
        subprocess.run([sys.executable, "-c", code], capture_output=True).stdout.strip() == b"False"
    )
