"""Listening and speaking. It needs the extra `uptake[voice]`, and the core never imports it."""

import os

# Piper runs on onnxruntime, which reads this once, when it loads.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
