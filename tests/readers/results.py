"""A vocabulary's parts, in forms that are short to compare."""

from pathlib import Path

SAMPLES = Path(__file__).parents[1] / "samples"


def words(vocabulary):
    return " ".join(entry.text for entry in vocabulary.entries)


def counts(vocabulary):
    return [entry.count for entry in vocabulary.entries]


def knowledge(vocabulary):
    return [entry.knowledge for entry in vocabulary.entries]


def sections(vocabulary):
    return [(section.title, " ".join(section.counts)) for section in vocabulary.sections]


def skipped(vocabulary):
    return {each.text: each.reason for each in vocabulary.skipped}


def guess(vocabulary, option):
    return next(each for each in vocabulary.guesses if each.option == option)


def format_of(vocabulary):
    return guess(vocabulary, "file_format").chosen[0]
