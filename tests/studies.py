"""Short ways to write a study."""

from hanzi_order.presets import parse_preset
from hanzi_order.study import Study
from hanzi_order.vocabulary import Entry, Section, Vocabulary


def words(text, name="list", knowledge=None):
    return Vocabulary(name, tuple(Entry(word, knowledge=knowledge) for word in text.split()))


def counts(**counted):
    return Vocabulary("counts", tuple(Entry(word, count) for word, count in counted.items()))


def book(*chapters, names=""):
    """Each chapter is its words with spaces between, and 。 after each sentence."""
    sections = []
    totals = {}
    for number, chapter in enumerate(chapters, start=1):
        found = [word for word in chapter.split() if word != "。"]
        sections.append(Section(f"第{number}回", {word: found.count(word) for word in found}))
        for word in found:
            totals[word] = totals.get(word, 0) + 1
    entries = tuple(Entry(w, count, is_name=w in names.split()) for w, count in totals.items())
    sentences = [part.split() for chapter in chapters for part in chapter.split("。")]
    return Vocabulary("book", entries, tuple(sections), tuple((*s, "。") for s in sentences if s))


def study(target, known=None, *, marks=None, corrections=None, own=None, order=None, **settings):
    """A string is a preset if it has a colon, and else a list of words."""

    def sources(given):
        if isinstance(given, str):
            return (parse_preset(given) if ":" in given else words(given),)
        if isinstance(given, list):
            return tuple(source for each in given for source in sources(each))
        return () if given is None else (given,)

    return Study(
        targets=sources(target),
        known=sources(known),
        marks=marks or {},
        corrections=corrections or {},
        network=own,
        order=order and words(order),
    ).with_settings(**settings)
