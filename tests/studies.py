"""Short ways to write a study."""

from dataclasses import replace

from hanzi_order.learner import Learner
from hanzi_order.presets import parse_preset
from hanzi_order.study import LessonEvent, SavedLesson, Study
from hanzi_order.text import Text
from hanzi_order.vocabulary import Entry, Vocabulary


def words(text, name="list", knowledge=None):
    return Vocabulary(name, tuple(Entry(word, knowledge=knowledge) for word in text.split()))


def counts(**counted):
    return Vocabulary("counts", tuple(Entry(word, count) for word, count in counted.items()))


def book(*chapters, names=""):
    """Each chapter is its words with spaces between, and 。 after each sentence and paragraph."""
    cut = [
        [(*part.split(), "。") for part in each.split("。") if part.strip()] for each in chapters
    ]
    titled = [
        (f"第{number}回", [passage for sentence in sentences for passage in (sentence, "\n")])
        for number, sentences in enumerate(cut, start=1)
    ]
    return Vocabulary.of_text("book", Text.of(titled, "。".__ne__), names.split())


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
        assumed=Learner(sources(known), marks or {}, corrections=corrections or {}),
        network=own,
        order=order and words(order),
    ).with_settings(**settings)


def marked(given, marks):
    """The study with these marks among what it assumes. None takes a mark away."""
    return replace(given, assumed=given.assumed.with_marks(marks))


def finished(number, items):
    return SavedLesson(number, tuple(items), events=(LessonEvent(1, "tab-1", "finished"),))
