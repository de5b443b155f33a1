"""Running text of any format, read into words, chapters and sentences."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice
from typing import NamedTuple

from hanzi_order import limits
from hanzi_order.language.characters import cut_like, has_chinese, runs_of
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.language.names import find_names
from hanzi_order.language.segmentation import Segmenter
from hanzi_order.readers.context import NoWordsError, ReadContext
from hanzi_order.readers.japanese import is_japanese, is_japanese_text
from hanzi_order.readers.lists.spellings import in_one_script
from hanzi_order.readers.texts.outline import ChapterText, Paragraph, split_chapters
from hanzi_order.readers.texts.sentences import passages, tidy
from hanzi_order.text import Passage, Text
from hanzi_order.vocabulary import Guess, Skipped, Vocabulary

# Some 10,000 characters, up to the start of a sentence: one step of the progress bar.
_BLOCK = re.compile(r".{1,10000}[^\n。．]{0,2000}+\w{0,100000}+\W{0,2000}+", re.DOTALL)
_FRONT = re.compile("(?i)封面|扉[页頁]|版[权權].{0,2}|[总總]?目 ?[录錄]|cover|title page")
_SHOWN_LENGTH = 40
_OTHER_SCRIPT = "the same in the other script"
_JAPANESE = "in Japanese"
_STAND_IN = "\0"  # for a Japanese line while the text is cut, as kanji would pass for hanzi
_SCRIPT_SAMPLE = 50_000  # characters


def read_paragraphs(paragraphs: Sequence[Paragraph], context: ReadContext) -> Vocabulary:
    chapters, kinds = split_chapters(paragraphs, context.name, context.options.headings)
    guess = Guess("headings", (kinds[0],), tuple(kinds))
    return replace(read_chapters(chapters, context), guesses=(guess,))


def read_chapters(chapters: Sequence[ChapterText], context: ReadContext) -> Vocabulary:
    """Segment a text twice: once to find its names, and again with them as words.

    It is segmented in simplified form and handed back as written.
    """
    name, lexicon, options = context.name, context.lexicon, context.options
    context.limits.check(name, characters=sum(len(chapter.text) for chapter in chapters))
    chinese, foreign = _chinese_chapters(chapters, context)
    blocks = [[_block(text, lexicon) for text in _BLOCK.findall(each.text)] for each in chinese]
    every_block = list(chain.from_iterable(blocks))

    def simplified(texts: Iterable[str]) -> list[str]:
        return [_block(text, lexicon).simplified for text in texts]

    splits = [split.split() for split in simplified(options.split)]
    segmenter = Segmenter(lexicon, "".join(block.simplified for block in every_block), splits)
    first_cut = (segmenter.cut(b.simplified) for b in context.during(0, 0.5).reported(every_block))
    found = find_names(first_cut, lexicon, segmenter.frequency)
    given = dict.fromkeys(runs_of(" ".join(simplified(options.name))), 1.0)
    segmenter.add(found.names | found.doubtful | given)
    denied = runs_of(" ".join(simplified(options.not_name)))
    names = {*found.names, *given}.difference(denied)
    doubtful = [word for word in found.doubtful if word not in given and word not in denied]

    forms: dict[str, str] = {}
    second_cut = _as_written(segmenter, every_block, forms, context.during(0.5, 1))
    japanese = iter(foreign.get(_JAPANESE, ()))

    def passages_of(its_blocks: list[_Block]) -> Iterator[Passage]:
        for passage in passages(chain.from_iterable(islice(second_cut, len(its_blocks)))):
            is_gap = isinstance(passage, str) and _STAND_IN in passage
            yield re.sub(_STAND_IN, lambda _: next(japanese), str(passage)) if is_gap else passage

    titles = [chapter.title for chapter in chinese]
    text = Text.of(zip(titles, map(passages_of, blocks), strict=True), has_chinese)
    others = {n: forms[n] for n in text.words if forms[n] != n and forms[n] not in names}
    if others and _is_simplified(every_block, lexicon):
        # A form that is common in simplified writing stays, though some phrase converts it.
        frequency = segmenter.frequency
        variants = {a: b for a, b in others.items() if frequency(b) > frequency(a)}
        text = replace(text, variants=variants)
        context.account.note("".join(text.variants), _OTHER_SCRIPT)
    vocabulary = Vocabulary.of_text(name, text, {word for word in forms if forms[word] in names})
    written = {forms[word]: text.variants.get(word, word) for word in reversed(text.words)}
    maybe_names = tuple(written[word] for word in doubtful if word in written)
    skipped = tuple(
        Skipped(first[:_SHOWN_LENGTH], f"a line {kind}" + f", and {len(rest):,} more" * bool(rest))
        for kind, (first, *rest) in foreign.items()
    )
    return replace(vocabulary, skipped=skipped, maybe_names=maybe_names)


def _chinese_chapters(
    chapters: Sequence[ChapterText], context: ReadContext
) -> tuple[list[ChapterText], dict[str, list[str]]]:
    """The chapters, and their foreign lines by kind. A cover or a bare title joins another."""
    found: list[tuple[str, list[str]]] = []
    foreign: defaultdict[str, list[str]] = defaultdict(list)
    lines: list[str] = []
    is_repeat = in_one_script((each.text for each in chapters), context.lexicon)
    for chapter in chapters:
        for line in filter(None, map(str.strip, tidy(chapter.text).splitlines())):
            if is_repeat and is_repeat(line):
                context.account.note(line, _OTHER_SCRIPT)
                continue
            if is_japanese(line):
                context.account.note(line, "Japanese")
                foreign[_JAPANESE].append(line)
                line = _STAND_IN
            elif not has_chinese(line) and any(map(str.isalpha, line)):
                foreign["with no Chinese"].append(line)
            lines.append(line)
        is_bare = "".join(chapter.text[:200].split()) in "".join(chapter.title.split())
        is_front = is_bare or chapter.title == context.name or _FRONT.fullmatch(chapter.title)
        is_only_one = chapter is chapters[-1] and not found
        if (is_only_one or not is_front) and any(map(has_chinese, lines)):
            found.append((chapter.title, lines))
            lines = []
    every_line = chain(*(its_lines for _, its_lines in found), foreign.get(_JAPANESE, ()))
    if not found or (_JAPANESE in foreign and is_japanese_text(every_line)):
        raise NoWordsError(context.name, is_japanese=_JAPANESE in foreign)
    limits.check_entries(context.name, len(set(chain(*foreign.values()))))
    found[-1][1].extend(lines)
    return [ChapterText(title, "\n".join([*its_lines, ""])) for title, its_lines in found], foreign


class _Block(NamedTuple):
    written: str
    simplified: str


def _block(text: str, lexicon: Lexicon) -> _Block:
    written = lexicon.mend(text)
    simplified = lexicon.convert(written, "simplified")
    return _Block(written, written if simplified == written else simplified)


def _is_simplified(blocks: Sequence[_Block], lexicon: Lexicon) -> bool:
    step = 1 + sum(len(block.written) for block in blocks) // _SCRIPT_SAMPLE
    return lexicon.script_of(block.written[::step] for block in blocks) == "simplified"


def _as_written(
    segmenter: Segmenter, blocks: Sequence[_Block], forms: dict[str, str], context: ReadContext
) -> Iterator[list[str]]:
    """Each block's pieces in the text's own script. `forms` gets the simplified form of each."""
    for block in context.reported(blocks):
        written = pieces = segmenter.cut(block.simplified)
        if block.written != block.simplified:
            written = cut_like(pieces, block.written)
        pairs = dict.fromkeys(zip(written, pieces, strict=True))
        forms.update((word, form) for word, form in pairs if word != form or word not in forms)
        limits.check_entries(context.name, len(forms))
        yield written
