"""Write a text with pinyin over its unknown words, and a glossary for each chapter."""

import argparse
from dataclasses import replace

from hanzi_order.commands.flags import add_study_flags, read_options_of, study_of
from hanzi_order.commands.output import add_output_flag, output_of, write_output
from hanzi_order.errors import InputError
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.planning.planner import Planner
from hanzi_order.sources import Opener
from hanzi_order.study import Study
from hanzi_order.vocabulary import Vocabulary
from hanzi_order.writers.annotated import write_html, write_json

FORMATS = {"html": write_html, "json": write_json}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "targets", nargs=1, metavar="FILE", help="a book or other text, or - for standard input"
    )
    parser.add_argument(
        "--format", choices=FORMATS, help="default: json for an output file ending so, else html"
    )
    add_output_flag(parser)
    add_study_flags(parser)


def run(options: argparse.Namespace) -> None:
    output = output_of(options)
    name = options.format or ("json" if output and output.suffix.lower() == ".json" else "html")
    lexicon = Lexicon()
    plan = Planner(lexicon).plan(_study_of_text(options, lexicon))
    write_output(FORMATS[name](plan, plan.target.chapters), output)


def _study_of_text(options: argparse.Namespace, lexicon: Lexicon) -> Study:
    """A file that could be a list or a text, such as a poem of short lines, is read as a text."""
    study = study_of(options, lexicon)
    files = [target for target in study.targets if isinstance(target, Vocabulary)]
    if any(file.text for file in files):
        return study
    guesses = (each for file in files for each in file.guesses if each.option == "file_format")
    could_be_text = any("text" in guess.choices for guess in guesses)
    (given,) = options.targets
    if could_be_text and options.file_format is None and given != "-":
        as_text = replace(read_options_of(options), file_format="text")
        return replace(study, targets=(Opener(lexicon).vocabulary(given, as_text),))
    name = "The input" if given == "-" else given
    remedy = "Add --file-format text" if could_be_text else "Give a book, a page or subtitles"
    raise InputError(f"{name} was read as a list of words, and not as a running text. {remedy}.")
