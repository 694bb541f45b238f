from pathlib import Path

import pytest

import dialog
from dialog.catalogue import bundled_domains
from dialog.manager import guards, rules, steering
from dialog.testing.explorer import explore

DIALOGUES = Path(__file__).parents[1] / "dialogues"


def plant(monkeypatch, table, is_target, **changes):
    planted = [
        rule._replace(**changes) if is_target(rule) else rule for rule in getattr(rules, table)
    ]
    monkeypatch.setattr(rules, table, planted)


@pytest.mark.parametrize("confirm", ["none", "implicit", "delayed", "explicit"])
@pytest.mark.parametrize(
    "domain",
    [*bundled_domains(), DIALOGUES / "pizza", DIALOGUES / "desk"],
    ids=lambda d: Path(d).name,
)
def test_it_finds_nothing(domain, confirm):
    assert list(explore(dialog.load(domain, {"confirm": confirm}), 40)) == []


def test_it_finds_silence_taken_for_consent_and_runs_no_real_action(monkeypatch):
    plant(monkeypatch, "MAIN_RULES", lambda rule: rule.triggers == "yes", triggers="yes silence")
    transfers = []
    bank = dialog.load("bank", actions={"transfer": lambda: transfers.append(1)})
    finding = next(explore(bank, 2000))
    assert finding.fault == "transfer ran without the delayed confirmation that its task demands"
    assert len(finding.steps) <= 5
    assert finding.steps[-1].kind == "silence"
    assert transfers == []


def test_it_finds_an_action_that_was_not_announced(monkeypatch):
    plant(
        monkeypatch,
        "MAIN_RULES",
        lambda rule: rule.guard is guards.needs_announcing,
        guard=guards.has_failed,
    )
    assert "move ran without" in next(explore(dialog.load("elevator"), 100)).fault


@pytest.mark.parametrize(
    ("effect", "fault"),
    [
        (lambda turn: 1 / 0, "a crash: ZeroDivisionError"),
        (steering.keep_quiet, "the reply is empty"),
    ],
)
def test_it_shrinks_a_crash_or_an_empty_reply_to_one_step(monkeypatch, effect, fault):
    plant(monkeypatch, "REPAIR_RULES", lambda rule: rule.effect is steering.explain, effect=effect)
    finding = next(explore(dialog.load("elevator"), 500))
    assert finding.fault.startswith(fault)
    assert len(finding.steps) == 1


def test_it_finds_a_dead_end(write):
    domain = """
        name: maze
        states:
          hall: {say: "Where to?", on: {hear: the cellar, go: cellar}}
          cellar: {say: It is dark., on: {hear: the hall, if: 1 > 2, go: hall}}
    """
    finding = next(explore(dialog.load(write("domain.yaml", domain)), 50))
    assert finding.fault == "a dead end in the state 'cellar'"
    assert len(finding.steps) == 1
