from argparse import Namespace

from dialog.catalogue import bundled_domains
from nlu.files import read_data


def run(options: Namespace) -> int:
    for name, file in bundled_domains().items():
        print(f"{name:12}{read_data(file).get('about', '')}")
    return 0
