"""Which words matter for telling tasks apart, and which can stand in for each other."""

from pathlib import Path

from nlu.files import read_data


class Concepts:
    def __init__(self, path: Path) -> None:
        data = read_data(path)
        if "include" in data:
            included = read_data(path.parent / data["include"])
            data = included | {key: included[key] + data[key] for key in data.keys() & included}
        self._light: set[str] = set(data["light"])
        self._kin: dict[str, set[str]] = {}
        for group in data["kin"]:
            for word in group:
                self._kin.setdefault(word, set()).update(group)
        self.grades: set[str] = set(data["grades"])
        self.before_answers: set[str] = set(data["before_answers"])
        self.acknowledgements: set[str] = set(data["acknowledgements"])
        #: By built-in type, the nouns that name a slot of that type.
        self.nouns: dict[str, list[str]] = data["nouns"]
        #: Verbs that ask about a table's rows, and the usual words for what columns measure.
        self.asking: set[str] = set(data["asking"])
        self.stand_ins: dict[str, str] = data["stand_ins"]
        self.looking: set[str] = set(data["looking"])
        self.approving: set[str] = set(data["approving"])
        self.assenting: set[str] = set(data["assenting"])
        self.switching_off: set[str] = set(data["switching_off"])
        #: By question word, the nouns for what it asks.
        self.asked_by: dict[str, list[str]] = data["asked_by"]
        self.nobodies: set[str] = set(data["nobodies"])
        self.places: set[str] = set(data["places"])
        self.measures: list[dict[str, list[str]]] = data["measures"]

    def is_light(self, head: str) -> bool:
        return head in self._light or head.isupper()

    def words(self) -> set[str]:
        return {word for word in (*self._light, *self._kin) if word.islower() and word.isalpha()}

    def kin(self, head: str) -> set[str]:
        return self._kin.get(head) or {head}
