import json
import re
from datetime import UTC, date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import jsonschema
import pytest
import yaml

import dialog
from dialog.bot import inspect_domain
from dialog.catalogue import bundled_domains
from dialog.cli import main

CLEAN = """\
name: shop
types:
  size: [small, large]
tasks:
  order:
    examples:
      - order a {size} box
    slots:
      size: {ask: "Which size?"}
    say: Your café order is in.
"""
DIRECTORY = "name,floor,aliases\nCafé,2,coffee shop|bistro\nX-Ray,-1,\n"


def mistakes_in(write, text):
    errors, warnings = inspect_domain(write("domain.yaml", text), {})
    return [f"{m.place.line}: {m.cause}. {m.suggestion}" for m in errors + warnings]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("examples:", "exmaples:", "6: a task has no key 'exmaples'. Did you mean 'examples'?"),
        ("    say:", "    say: Done.\n    say:", "11: the key 'say' was already given on line 10"),
        ("{size} box", "{sise} box", "7: there is no slot 'sise' here. Did you mean 'size'?"),
        ("order a {size} box", "{size} box", 'Put it in quotes: - "{size} box"'),
        ("order a {size}", "order (a {size}", "7: the brackets of this example do not match"),
        ("Your café order is in.", "{size}", 'put it in quotes: "{size}"'),
        ("Your café", "Note: your", "10: YAML takes the colon"),
        ("café", "{colour}", "10: 'colour' is not known here"),
        ("café", "{size.__class__()}", "uses something that an expression cannot"),
        ("café", "{__import__('os')}", "there is no function '__import__'"),
        ("{ask:", "{type: nubmer, ask:", "9: there is no type 'nubmer'. Did you mean 'number'?"),
        ("{ask:", "{many: perhaps, ask:", "9: expected yes or no"),
        ('{ask: "Which size?"}', "[a, b]", "9: expected keys with values, but found a list"),
        ("    say:", "    do: ship\n    say:", "10: there is no action 'ship'"),
        ("    say:", "    confirm: explict\n    say:", "Did you mean 'explicit'?"),
        ("[small, large]", "{table: sizes.csv}", "there is no such file"),
        ("  size: [", "\tsize: [", "3: YAML does not allow tabs"),
        ("tasks:", "states: {a: , b: }\ntasks:", "4: nothing leads to the state 'b'"),
        ("order a {size} box", "of the the by", "7: the grammar cannot analyse"),
        (
            "tasks:",
            "tasks:\n  a: {examples: open it}\n  b: {examples: please open it}",
            "means the same as",
        ),
        ("name: shop", "name: " + "[" * 40 + "]" * 40, "deeper than the limit"),
    ],
)
def test_a_mistake_has_its_line_and_a_suggestion(write, old, new, expected):
    found = mistakes_in(write, CLEAN.replace(old, new))
    assert any(expected in each for each in found), found


SLOT = 'size: {ask: "Which size?"}'


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("name: shop", "```yaml\nname: shop", "1: this line is Markdown"),
        ("café", "{result.price}", "'result' is not known here. Choose from"),
        ("is in.", "is #1 in line.", "10: YAML takes '#1 in line.' for a comment"),
        ("[small, large]", "small, large", "Write [small, large]"),
        ("[small, large]", "[small, large, {Small: tiny}]", "3: the value 'Small' is listed twice"),
        ("    slots:", '      - ""\n    slots:', "8: this example is empty"),
        ("    slots:", "      - time: {size}\n    slots:", "a colon in it, put it in quotes"),
        (SLOT, """size: {default: "'huge'"}""", "9: the default 'huge' is no value of the type"),
        (SLOT, """size: {type: number, default: "'2'"}""", "Give a number"),
        (SLOT, "size: {default: large}", "\"'large'\""),
        (SLOT, "size: {default: very large}", "\"'very large'\""),
        (SLOT, "size: {refuse: {if: size == large, say: No.}}", "in quotes: 'large'"),
        (SLOT, "size: {refuse: {if: sise == 1, say: No.}}", "did you mean 'size'"),
        (SLOT, SLOT + "\n      lid: {type: size, default: size}", "cannot use the slot 'size'"),
        ("tasks:", "memory: {who: Bob}\ntasks:", "\"'Bob'\""),
        (SLOT, "size: What size?", 'Write: {ask: "What size?"}'),
        (SLOT, "size: number", 'Write: {type: "number"}'),
        (SLOT, f"- {SLOT}", "without a dash: 'size: ...'"),
        (SLOT, "- size", "without a dash: 'size: ...'"),
        (SLOT, "- {name: size, ask: Which one}", "without a dash: 'size: ...'"),
        ("    say:", "    confirm:delayed\n    say:", "10: this colon needs a space after it"),
        ("    examples:", "    confirm:delayed\n    examples:", "6: this colon needs a space"),
        ("    slots:", "\u00a0 \u00a0 slots:", "8: this is a non-breaking"),
    ],
)
def test_one_slip_gives_one_message(write, old, new, expected):
    (found,) = mistakes_in(write, CLEAN.replace(old, new))
    assert expected in found


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("is in.", "is in. # a comment"),
        ("Your café order is in.", '"You are #1." #comment'),
        ("[small, large]", '"Paris, Texas"'),
        ("[small, large]", "\n    - Paris, Texas"),
        (SLOT, """size: {default: "'large'"}"""),
        (SLOT, """size: {default: "'any'", any: yes}"""),
        (SLOT, """size: {default: "['small']", many: yes}"""),
        (SLOT, "size: {type: when, default: today}"),
    ],
)
def test_what_only_looks_like_a_slip_passes(write, old, new):
    assert mistakes_in(write, CLEAN.replace(old, new)) == []


def test_the_check_goes_on_past_lines_that_need_quotes(write):
    examples = "{size} box\n      - {size}, please"
    text = CLEAN.replace("order a {size} box", examples).replace("café", "{x}")
    assert [each.split(":")[0] for each in mistakes_in(write, text)] == ["7", "8", "11"]


def test_a_missing_table_is_reported_where_it_is_named(write):
    (found,) = mistakes_in(write, CLEAN.replace("[small, large]", "{table: sizes.csv}"))
    assert re.match(r"3: .*sizes\.csv: there is no such file", found)


def test_an_actions_file_that_exits_is_reported(write):
    write("actions.py", "import sys\nsys.exit(3)\n")
    with pytest.raises(dialog.AuthorError, match=r"actions\.py:2: this ends the program"):
        dialog.load(write("domain.yaml", CLEAN))


def test_all_mistakes_come_at_once(write):
    text = CLEAN.replace("{size} box", "{sise} box").replace("ask:", "aks:").replace("café", "{x}")
    assert sorted(each.split(":")[0] for each in mistakes_in(write, text)) == ["10", "7", "9"]


def test_aliases_cannot_expand_without_end(write):
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    (found,) = mistakes_in(write, "\n".join(["a0: &a0 x", *levels]))
    assert "more than the limit of 200,000" in found


def test_a_broken_actions_file_is_reported_with_its_line(write):
    write("actions.py", "import os\nimport no_such_module\n")
    with pytest.raises(dialog.AuthorError, match=r"actions\.py:2: ModuleNotFoundError"):
        dialog.load(write("domain.yaml", CLEAN))


def test_yes_no_and_times_are_what_the_author_wrote(converse):
    talk = converse(
        CLEAN.replace("[small, large]", "[no, 12:30, 007]").replace(
            "Your café order is in.", '"<{size}>"'
        )
    )
    assert talk.say("order a 12:30 box").text == "<12:30>"
    assert talk.say("order a 007 box").text == "<007>"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_a_domain_in_any_usual_encoding(converse, encoding, newline):
    talk = converse(CLEAN.replace("\n", newline).encode(encoding))
    assert talk.say("order a small box").text.endswith("Your café order is in.")


@pytest.mark.parametrize(
    "data",
    [
        DIRECTORY.encode("utf-8-sig"),
        DIRECTORY.encode("cp1252"),
        DIRECTORY.replace(",", "\t").encode("utf-16"),
        DIRECTORY.replace(",", ";").replace("\n", "\r\n").encode(),
        DIRECTORY.replace("name,floor", " Name , FLOOR").encode(),
        ("Who is where, 2026\n\n" + DIRECTORY.replace("\n", "\n,,\n\n")).encode(),
        DIRECTORY.replace("é", "e\u0301").replace(",2,", ',"2.0",').encode(),
        "floor,aliases,name,phone\n2,bistro,Café,1\n-1,,X-Ray,2".encode(),
    ],
)
def test_a_table_as_people_save_it(write, data):
    talk = dialog.load("elevator", {"directory": write("d.csv", data)}).conversation()
    assert talk.say("where is the bistro?").text == "Café is on the second floor."
    assert talk.say("take me to xray").slots == {"floor": -1}


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        ("name,flor\nA,1", "d.csv:1: there is no column 'floor'"),
        ("name,floor\nA,1\n\nB,upstairs", "d.csv:4: the floor 'upstairs' is not a whole number"),
        ("name,floor\nSmith, J,1", "d.csv:2: this row has 3 cells"),
        ("name,floor\nA,", "d.csv:2: this row has no floor"),
        ('name,floor\n"A,1\nB,2', "d.csv:2: cannot read this row"),
        ("name,floor\nA,9", "d.csv:2: the floor 9 is not between 0 and 5"),
        ("", "the table is empty"),
        ("name,floor\nCafé,1\nA".encode() + b"\x92s,2", "d.csv:3: not valid utf-8"),
        ("name,floor\n崔吵床材,1".encode("gbk"), "d.csv:2: this is in neither UTF-8 nor"),
        (b"PK\x03\x04\x14\x00\x06\x00\x08", "not a text file"),
    ],
)
def test_a_mistake_in_a_table(write, data, expected):
    with pytest.raises(dialog.AuthorError) as raised:
        dialog.load("elevator", {"directory": write("d.csv", data), "top_floor": 5})
    assert expected in str(raised.value)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *((name, "cp1250") for name in ["Dvořák", "Němec", "Wałęsa", "Łukasz", "Petrović"]),
        *((name, "cp1251") for name in ["Иванов", "Ольга"]),
    ],
)
def test_another_code_page_is_named_and_not_garbled(write, name, encoding):
    table = write("d.csv", f"name,floor\n{name},1".encode(encoding))
    with pytest.raises(dialog.AuthorError, match=f"(?s)d.csv:2: .*{encoding[2:]}.*{name}"):
        dialog.load("elevator", {"directory": table})


def test_western_names_stay_right_in_windows_1252(write):
    names = [
        "Søren Bjørnå",
        "Hélène Cœur",
        "Núñez",
        "Conceição",
        "Größe",
        "Þórður",
        "Hyvää",
        "5 m³",
    ]
    table = write("d.csv", "\n".join(["name,floor", *(f"{n},1" for n in names)]).encode("cp1252"))
    domain = dialog.load("elevator", {"directory": table}).services.domain
    assert [row["name"] for row in domain.tables["directory"].data.rows] == names


def test_a_row_of_totals_gets_a_warning(write):
    bot = dialog.load("elevator", {"directory": write("d.csv", "name,floor\nA,1\nB,2\nTotal,3")})
    assert "d.csv:4: 'Total' is taken for a name" in str(bot.warnings[0])


def test_floors_as_people_write_them(write):
    floors = {"2nd floor": 2, "Floor 2": 2, "second": 2, "Third Floor": 3, "Level -1": -1}
    table = write("d.csv", "\n".join(["name,floor", *(f"Spa,{floor}" for floor in floors)]))
    rows = (
        dialog.load("elevator", {"directory": table}).services.domain.tables["directory"].data.rows
    )
    assert [row["floor"] for row in rows] == list(floors.values())


def test_a_misspelt_action_from_the_caller_is_named():
    with pytest.raises(dialog.AuthorError, match=r"no action 'mvoe'\s+Did you mean 'move'"):
        dialog.load("elevator", actions={"mvoe": print})


@pytest.mark.parametrize("now", ["2026-03-02", "2026-03-02T09:00", date(2026, 3, 2)])
@pytest.mark.parametrize("zone", [None, "Asia/Tokyo", ZoneInfo("Asia/Tokyo"), UTC])
def test_the_clock_and_the_zone_in_their_usual_forms(write, now, zone):
    bot = dialog.load(write("domain.yaml", CLEAN.replace("size: {", "size: {type: when, ")))
    talk = bot.conversation(now, timezone=zone)
    talk = bot.resume(json.loads(json.dumps(talk.snapshot())))
    talk.say("order a box")
    assert talk.say("tomorrow").slots == {"size": "2026-03-03"}


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"now": "Monday"}, "now must be a datetime"),
        ({"now": datetime.now}, "now must be a datetime"),
        ({"timezone": "Berlin"}, "no time zone 'Berlin'"),
        ({"timezone": timezone(timedelta(hours=2))}, "timezone must be a ZoneInfo"),
    ],
)
def test_other_clocks_and_zones_are_refused_clearly(arguments, expected):
    with pytest.raises(ValueError, match=expected):
        dialog.load("elevator").conversation(**arguments)


def test_a_taller_building_needs_only_its_directory(write):
    talk = dialog.load(
        "elevator", {"directory": write("d.csv", "name,floor\nSpa,14")}
    ).conversation()
    assert talk.say("the top floor").slots == {"floor": 14}


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"top_flor": 3}, "Did you mean 'top_floor'"),
        ({"top_floor": "high"}, "must be a whole number"),
        ({"start_floor": 9}, "the setting start_floor is 9, but a floor goes from 0 to 5"),
        ({"confirm": "always"}, "Choose from"),
    ],
)
def test_a_mistake_in_a_setting(settings, expected):
    with pytest.raises(dialog.AuthorError, match=expected):
        dialog.load("elevator", settings)


def test_the_json_schema_takes_the_bundled_domains_and_refuses_a_misspelt_key(capsys):
    main(["schema"])
    validator = jsonschema.Draft7Validator(json.loads(capsys.readouterr().out))
    for file in bundled_domains().values():
        # Editors read YAML 1.2, in which `on` is a word.
        validator.validate(yaml.safe_load(re.sub(r"\bon:", '"on":', file.read_text("utf-8"))))
    assert not validator.is_valid(yaml.safe_load(CLEAN.replace("ask:", "aks:")))


LIBRARY = """\
name: library
tables:
  books:
    file: books.csv
    row: [book]
    columns:
      title: {nouns: [name]}
      pages: {type: number, more: [long]}
tasks:
  borrow:
    search: books
    examples: ["borrow {title}"]
"""
ROOM = """\
name: room
world:
  things:
    lamp: [the red lamp, the blue lamp]
    shelf: [the shelf]
  places: {shelf: "on"}
  rules: [what is lit is not dark]
  facts: [the red lamp is lit]
tasks:
  light:
    examples: ["light {lamp}"]
    slots: {lamp: {ask: "Which?"}}
    makes: "{lamp} is lit"
"""


@pytest.mark.parametrize(
    ("text", "old", "new", "expected"),
    [
        (LIBRARY, "search: books", "search: boks", "11: there is no table 'boks'. Did you mean"),
        (LIBRARY, "pages: {", "leaves: {", "leaves"),
        (LIBRARY, "{title}", "{titel}", "12: there is no slot 'titel' here. Did you mean 'title'?"),
        (LIBRARY, "type: number", "type: nubmer", "8: there is no type 'nubmer'"),
        (LIBRARY, "    row:", "    read: fetch\n    row:", "5: there is no function 'fetch'"),
        (LIBRARY, "    row:", '    label: "{titel}"\n    row:', "5: 'titel' is not known here"),
        (ROOM, "{shelf: ", "{shelve: ", "6: there is no kind 'shelve'. Did you mean 'shelf'?"),
        (ROOM, "the red lamp is lit", "the lamp is lit", "could be about the red lamp or the blue"),
        (ROOM, "the red lamp is lit", "the door is lit", "8: \"the door is lit\" speaks of 'door'"),
        (ROOM, "is lit]", "is lit, the red lamp is dark]", "contradicts"),
        (ROOM, "{lamp} is lit", "{lmap} is lit", "13: there is no slot 'lmap'"),
        (ROOM, "what is lit is not dark", "of the by", '7: "of the by" cannot be read as a fact'),
    ],
)
def test_a_mistake_about_a_table_or_a_world(write, text, old, new, expected):
    write("books.csv", "title,pages\nEmma,474\n")
    assert mistakes_in(write, text) == []
    found = mistakes_in(write, text.replace(old, new))
    assert any(expected in each for each in found), found


SHARED_DETAILS = """
name: inn
types: {town: [York]}
details:
  address: {say: "High Street, {town}."}
  phone: {say: Call 123.}
tasks:
  find: {examples: ["find a hotel in {town}"], slots: {town: {}}, confirm: none, say: Found.}
  book:
    examples: ["book {rooms} rooms"]
    slots: {rooms: {type: number}}
    details: {phone: {say: Call 456.}}
    confirm: none
    say: Booked.
"""


def test_a_domains_details_belong_to_each_task_that_has_their_slots(converse):
    talk = converse(SHARED_DETAILS)
    talk.say("find a hotel in York")
    assert talk.say("what is the address?").text == "High Street, York."
    assert talk.say("and the phone?").text == "Call 123."
    talk.say("book two rooms")
    assert talk.say("what is the phone?").text == "Call 456."


def test_a_detail_that_no_task_can_answer_is_a_mistake(write):
    file = write("domain.yaml", SHARED_DETAILS.replace("{town}.", "{town}, {rooms}."))
    with pytest.raises(dialog.AuthorError, match=r"domain.yaml:4.*no task has all the slots"):
        dialog.load(file)
