"""Fetches models from the Hugging Face hub, once. After that, nothing needs a network."""

import logging
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from huggingface_hub import (
    get_hf_file_metadata,
    hf_hub_download,
    hf_hub_url,
    try_to_load_from_cache,
)
from huggingface_hub.errors import (
    HfHubHTTPError,
    HFValidationError,
    RemoteEntryNotFoundError,
    RepositoryNotFoundError,
)

from nlu.files import MEGABYTE

# Or it would ask for a token, which public models do not need.
logging.getLogger("huggingface_hub").setLevel(logging.ERROR)


class DownloadError(Exception):
    """Says why, in words for the user."""


class MissingFileError(DownloadError):
    """The model exists, but lacks the file."""


def fetch_first(repository: str, files: Sequence[str]) -> Path:
    """One of several files that serve alike. One that is here already spares the network."""
    with suppress(HFValidationError):
        for file in files:
            if isinstance(cached := try_to_load_from_cache(repository, file), str):
                return Path(cached)
    for file in files[:-1]:
        with suppress(MissingFileError):
            return fetch(repository, file)
    return fetch(repository, files[-1])


def fetch(repository: str, file: str) -> Path:
    name = Path(file).name
    try:
        if isinstance(cached := try_to_load_from_cache(repository, file), str):
            return Path(cached)
        # Without a network this fails at once, while a download would try for half a minute.
        size = get_hf_file_metadata(hf_hub_url(repository, file)).size or 0
    except (HFValidationError, RepositoryNotFoundError):
        raise DownloadError("there is no such folder, and no such model on the hub") from None
    except RemoteEntryNotFoundError:
        raise MissingFileError(f"{repository} has no {name}") from None
    except HfHubHTTPError as error:
        raise DownloadError(
            f"the hub does not give it out (HTTP {error.response.status_code})"
        ) from None
    except Exception:  # whatever the hub's HTTP library raises
        raise DownloadError("it is not downloaded yet, and the hub cannot be reached") from None

    if size > MEGABYTE:  # the hub's progress bar shows only in a terminal
        print(f"Downloading {name} from {repository}: {size // MEGABYTE} MB", file=sys.stderr)
    try:
        return Path(hf_hub_download(repository, file))
    except Exception as error:  # a full disk, or a lost connection
        raise DownloadError(f"the download failed: {error}") from None
