from argparse import Namespace

from nlu.mistakes import AuthorError, Place
from nlu.morphology import load_morphology
from nlu.morphology.description import part_of_speech


def run(options: Namespace) -> int:
    word = options.word
    try:
        morphology = load_morphology(options.language)
        if options.tags is None:
            analyses = morphology.analyse(word, guess=False) or morphology.analyse(word)
            rows = [(*each, "" if morphology.knows(*each) else "(a guess)") for each in analyses]
        else:
            wanted = options.tags.upper()
            bundles = [tags for tags in morphology.tags if part_of_speech(tags) == wanted]
            forms = {tags: morphology.inflect(word, tags) for tags in bundles or [options.tags]}
            rows = [(", ".join(found), tags, "") for tags, found in forms.items() if found]
    except AuthorError:
        raise
    except ValueError as error:
        raise AuthorError.at(Place("uptake word"), str(error)) from None
    if not rows:
        print(f'"{word}" has no {"such form" if options.tags else "analysis"}.')
    width = max((len(row[0]) for row in rows), default=0)
    for form, tags, remark in rows:
        print(f"{form:{width}}  {tags}  {remark}".rstrip())
    return 0 if rows else 1
