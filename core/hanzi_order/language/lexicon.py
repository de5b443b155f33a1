"""Everything that hanzi-order knows of Chinese, read from the compiled data on first use."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property, partial
from pathlib import Path

from hanzi_order.language import derivations, rows
from hanzi_order.language.characters import cut_like, has_chinese
from hanzi_order.language.context_rules import ContextRules
from hanzi_order.language.conversion import Converter
from hanzi_order.language.derivations import Derivation
from hanzi_order.language.dictionary import DictionaryEntry, FullDictionary
from hanzi_order.language.editions import Edition
from hanzi_order.language.expression_table import ExpressionTable
from hanzi_order.language.frequencies import Frequencies
from hanzi_order.language.literal import literal_gloss
from hanzi_order.language.pack import SUFFIX, Read, Sections, ShardedTable, unpack
from hanzi_order.language.stories import Stories, Story, StoryHeading
from hanzi_order.language.terms import (
    Corpus,
    Gloss,
    GradedSentence,
    NetworkName,
    Script,
    Shape,
    Strokes,
    Unit,
)
from hanzi_order.language.word_examples import WordExamples
from hanzi_order.language.word_readings import TaiwanReadings, WordReadings


def load_installed(name: str) -> bytes:
    """The bytes of a data file that was installed with the library."""
    return (Path(__file__).parents[1] / "data" / name).read_bytes()


class Lexicon:
    """Shapes, frequencies, glosses, lists and strokes, in either script.

    `load` gives the bytes of a data file, and is called once for each file that is needed.

    >>> Lexicon().network("functional", "simplified")["想"].parts
    ('相', '心')
    """

    def __init__(self, load: Callable[[str], bytes] = load_installed) -> None:
        # Nothing here refers back to the lexicon, so it is freed as soon as it is dropped.
        self._read = read = partial(_read, load)
        self._network = cache(partial(_open_network, read))
        self._frequencies = cache(partial(_open_frequencies, read))
        self._glosses = cache(partial(_open_glosses, read))
        self._derivations = cache(partial(_open_derivations, read))
        self._levels = cache(partial(_open_levels, read))
        self._converter = cache(partial(_open_converter, read))
        self._sentences = cache(partial(_open_sentences, read))
        self._translations = cache(partial(_open_translations, read, self._sentences))
        self._examples = cache(partial(WordExamples, read))
        self._stories = cache(partial(Stories, read))
        self._rows = cache(partial(_open_rows, read))
        self._dictionary = FullDictionary(read, self._converter)

    def network(self, name: NetworkName, script: Script) -> Mapping[str, Shape]:
        """The shape of every character and part."""
        return self._network(name, script)

    def frequencies(self, corpus: Corpus, unit: Unit, script: Script) -> Mapping[str, float]:
        """Each entry's share of the whole corpus, commonest first and then by text."""
        return self._frequencies(corpus, unit, script)

    def rank(self, text: str, corpus: Corpus, unit: Unit, script: Script) -> int | None:
        """The entry's place in its frequency list, from 1, or None if the corpus lacks it."""
        return self._frequencies(corpus, unit, script).rank(text)

    def gloss(self, text: str, script: Script) -> Gloss:
        """Pinyin and meaning. A word that the dictionary lacks gets those of its pieces."""
        found = self._glosses(script).get(text)
        return found or literal_gloss(text, lambda piece: self._look_up(piece, script))

    def entries(self, word: str, script: Script) -> tuple[DictionaryEntry, ...]:
        """Every reading with all its senses, the usual one first. Empty for an unknown word."""
        return self._dictionary.entries(word, script)

    def pattern(self, word: str, script: Script) -> str | None:
        """How a grammar word of the first three HSK levels is used, in a model-written line."""
        return self._rows("patterns").get(f"{word} {script}")

    def taiwan_word(self, word: str) -> str | None:
        """Taiwan's usual word for a mainland one of HSK levels 1 to 6, both traditional."""
        return self._rows("taiwan-words").get(word)

    def in_taiwan(self, word: str, pinyin: str) -> str:
        """A word's syllables as Taiwan reads them, given the mainland's."""
        return TaiwanReadings(self._rows("taiwan-readings"))(word, pinyin)

    def hsk(self, edition: Edition, script: Script) -> Mapping[int, tuple[str, ...]]:
        """The words that each level adds. Level 7 stands for 7 to 9."""
        return self._levels(edition, script)

    def handwriting(self) -> frozenset[str]:
        """The simplified characters that the exam asks one to write by hand."""
        return self._handwriting

    def sentences(self, script: Script) -> Sequence[GradedSentence]:
        """The shipped sentences, lowest level first and in the same order in both scripts."""
        return self._sentences(script)

    def translation(self, sentence: str, script: Script) -> str | None:
        """The English of a shipped sentence, or None for any other text."""
        return self._translations(script).get(sentence)

    def examples(self, script: Script) -> WordExamples:
        """The sentences that were written or chosen as examples of particular words."""
        return self._examples(script)

    def stories(self, script: Script) -> Sequence[StoryHeading]:
        """The built-in stories, shortest first and in the same order in both scripts."""
        return self._stories(script).headings

    def story(self, story_id: str, script: Script) -> Story:
        """Raises `InputError` if there is no such story."""
        return self._stories(script).story(story_id)

    def story_of(self, text_id: str, script: Script) -> Story | None:
        """The story that a `Text` is, in the text's own script. `script` chooses the index."""
        for heading in self.stories(script):
            for written_in, its_id in heading.text_ids.items():
                if its_id == text_id:
                    return self.story(heading.id, written_in)
        return None

    def convert(self, text: str, script: Script) -> str:
        """The text in that script, character for character. Traditional forms are Taiwan's."""
        return self._converter(script)(text)

    def simplified(self, pieces: Sequence[str]) -> list[str]:
        """A text's pieces in simplified form, each converted with its neighbours in view."""
        return cut_like(pieces, self.convert("".join(pieces), "simplified"))

    def script_of(self, texts: Iterable[str]) -> Script:
        """The script to which more of the characters belong alone; simplified on a tie."""
        text = "".join(texts)
        simplified, traditional = (sum(map(own.__contains__, text)) for own in self._own_characters)
        return "traditional" if traditional > simplified else "simplified"

    def headwords(self) -> Mapping[str, bool]:
        """The dictionary's simplified words, and whether each is only a proper noun."""
        return self._headwords

    def has_word(self, text: str) -> bool:
        """Whether the dictionary has the word, in either script."""
        return text in self._headwords or self.convert(text, "simplified") in self._headwords

    def surnames(self) -> frozenset[str]:
        """The dictionary's surnames, simplified."""
        return self._surnames

    def is_coarse(self, word: str) -> bool:
        """Whether a word of either script is obscene or insulting, and so unfit as an example."""
        return word in self._coarse

    def word_readings(self) -> WordReadings:
        """The usual pinyin of every word, without its meaning."""
        return self._word_readings

    def context_rules(self) -> ContextRules:
        """The rules that choose among a word's readings by its neighbours."""
        return self._context_rules

    def expressions(self) -> ExpressionTable:
        """The phrases and separable verbs that a text may have in several pieces."""
        return self._expressions

    def mend(self, text: str) -> str:
        """The text with radical and compatibility code points as the characters they look like."""
        return text.translate(self._look_alikes)

    def strokes(self, character: str) -> Strokes | None:
        shard = self._stroke_shards.get(character)
        if shard is None:
            return None
        return rows.read_strokes(self._rows(f"strokes-{shard}")[character])

    def derivation(self, text: str, script: Script) -> Derivation:
        """A character's note, and its parts' senses and strokes. Empty for any other text."""
        return (len(text) == 1 and self._derivations(script).get(text)) or Derivation()

    def resembling(self, character: str) -> Sequence[str]:
        """The characters whose strokes lie much as this one's do, likest first."""
        return self._rows("resemblances").get(character, "")

    def layout(self, character: str, script: Script) -> str | None:
        """A symbol such as ⿰ for how a common character's parts lie. None if it has no parts."""
        return self._rows(f"layouts-{script}").get(character)

    def characters(self) -> Sequence[str]:
        """Every character and part, commonest first. A part is as common as its commonest user."""
        return self._characters

    def _look_up(self, text: str, script: Script) -> Gloss | None:
        if not has_chinese(text):
            return None
        own, simplified = self._glosses(script), self._glosses("simplified")
        return own.get(text) or simplified.get(self.convert(text, "simplified"))

    @cached_property
    def _own_characters(self) -> list[frozenset[str]]:
        return [frozenset(section) for section in self._read("scripts")]

    @cached_property
    def _headwords(self) -> dict[str, bool]:
        common, proper = self._read("headwords")
        return dict.fromkeys(common, False) | dict.fromkeys(proper, True)

    @cached_property
    def _handwriting(self) -> frozenset[str]:
        return frozenset(self._read("handwriting")[0])

    @cached_property
    def _coarse(self) -> frozenset[str]:
        return frozenset(self._read("coarse")[0])

    @cached_property
    def _surnames(self) -> frozenset[str]:
        return frozenset(self._read("surnames")[0])

    @cached_property
    def _word_readings(self) -> WordReadings:
        return WordReadings.from_sections(self._read("word-readings"))

    @cached_property
    def _context_rules(self) -> ContextRules:
        return ContextRules(*self._read("context-rules"))

    @cached_property
    def _expressions(self) -> ExpressionTable:
        return ExpressionTable(*self._read("expressions"))

    @cached_property
    def _look_alikes(self) -> dict[int, str]:
        return str.maketrans(self._rows("look-alikes"))

    @cached_property
    def _stroke_shards(self) -> dict[str, int]:
        (shards,) = self._read("strokes-index")
        return {character: n for n, shard in enumerate(shards) for character in shard}

    @cached_property
    def _characters(self) -> tuple[str, ...]:
        return tuple(self._read("characters")[0])


def _read(load: Callable[[str], bytes], name: str) -> Sections:
    return unpack(load(name + SUFFIX))


def _open_rows(read: Read, name: str) -> dict[str, str]:
    keys, values, *_notice = read(name)
    return dict(zip(keys, values, strict=True))


def _open_network(read: Read, name: NetworkName, script: Script) -> ShardedTable[Shape]:
    return ShardedTable(read, f"network-{name}-{script}", rows.read_shape, rows.SHAPE_SHARDS)


def _open_glosses(read: Read, script: Script) -> ShardedTable[Gloss]:
    return ShardedTable(read, f"glosses-{script}", rows.read_gloss, rows.GLOSS_SHARDS)


def _open_derivations(read: Read, script: Script) -> ShardedTable[Derivation]:
    name = f"derivations-{script}"
    return ShardedTable(read, name, derivations.read_derivation, derivations.SHARDS)


def _open_frequencies(read: Read, corpus: Corpus, unit: Unit, script: Script) -> Frequencies:
    return Frequencies(read, f"{corpus}-{unit}-{script}")


def _open_levels(read: Read, edition: Edition, script: Script) -> dict[int, tuple[str, ...]]:
    return dict(enumerate(map(tuple, read(f"{edition}-{script}")), start=1))


def _open_sentences(read: Read, script: Script) -> list[GradedSentence]:
    levels = enumerate(read(f"sentences-{script}"))
    return [rows.read_sentence(row, level) for level, lines in levels for row in lines]


def _open_translations(
    read: Read, sentences: Callable[[Script], list[GradedSentence]], script: Script
) -> dict[str, str]:
    (english,) = read("sentences-english")
    return dict(zip((each.text for each in sentences(script)), english, strict=True))


def _open_converter(read: Read, script: Script) -> Converter:
    return Converter(_open_rows(read, f"convert-{script}"))
