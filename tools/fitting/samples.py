"""A sample is one utterance's candidates, each with its features and whether it is right.

No corpus labels candidates. One is right if its acts satisfy the corpus's own judge, or if the turn
that they lead to passes a script's checks (learning from denotations, as in Liang et al. 2011).
"""

from dataclasses import replace
from typing import NamedTuple

from dialog.bot import Bot
from nlu.understanding.reading import Reading
from nlu.understanding.scoring.confidence import Verdict
from nlu.understanding.scoring.model import Beam, Model
from nlu.words.lattice import Lattice

#: Wider than in use, so that a right candidate is seen even where the weights are still far off.
WIDE = Beam(width=10, margin=10.0)
MOST_CANDIDATES, MOST_KEPT = 40, 12


class Sample(NamedTuple):
    text: str
    traits: tuple[float, ...]
    #: The features of the right candidates, and of the wrong ones.
    right: list[dict[str, float]]
    wrong: list[dict[str, float]]
    #: The acts of each, the right ones first.
    acts: list[str]


class Oracle:
    """Takes the place of a bot's interpreter, to try each candidate in turn."""

    def __init__(self, bot, weights):
        self._interpreter = bot.services.interpreter
        self._interpreter.model = Model(weights, self._interpreter.repertoire.traits)
        self.bot = Bot(replace(bot.services, interpreter=self))
        self._asked = self._next = None

    def understand(self, text, context):
        """The reading on trial, once. After that, whatever the interpreter makes of the text."""
        reading, self._next, self._asked = self._next, None, (text, context)
        return reading or self._interpreter.understand(text, context)

    def sample(self, ask, judge):
        """`ask` puts the utterance to the bot. So does `judge`, which says if all went well.

        Also returns the best reading that is right.
        """
        interpreter = self._interpreter
        self._next = Reading("", [], [], 0.0, Lattice([]), [])  # only to learn the context
        ask()
        text, context = self._asked
        usual, interpreter.beam = interpreter.beam, WIDE
        ranking = interpreter.rank(text, context)
        interpreter.beam = usual
        sample, verdicts, best = (
            Sample(text, tuple(interpreter.repertoire.traits), [], [], []),
            {},
            None,
        )
        for candidate in ranking.candidates[:MOST_CANDIDATES]:
            reading = interpreter.read(text, context, ranking, Verdict(candidate, 1.0))
            reading = replace(reading, _others=tuple)
            if (acts := repr(reading.acts)) not in verdicts:
                self._next = reading
                verdicts[acts] = judge()
            kept = sample.right if verdicts[acts] else sample.wrong
            if len(kept) < MOST_KEPT:
                place = len(sample.right) if verdicts[acts] else len(sample.acts)
                sample.acts.insert(place, ", ".join(map(str, reading.acts)))
                kept.append(candidate.evidence())
            best = best or (reading if verdicts[acts] else None)
        return sample, best

    def insist_on(self, reading):
        self._next = reading
