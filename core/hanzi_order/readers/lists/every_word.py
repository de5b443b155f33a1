"""Every Chinese word in a file, whatever its layout: the reading that leaves nothing out."""

import re

from hanzi_order.language.characters import HAN
from hanzi_order.readers.context import ReadContext
from hanzi_order.readers.lists.builder import VocabularyBuilder
from hanzi_order.readers.tables.cells import CellReader
from hanzi_order.vocabulary import Vocabulary


def read(text: str, context: ReadContext) -> Vocabulary:
    runs = dict.fromkeys(re.findall(f"[{HAN}]{{1,1000}}", context.lexicon.mend(text)))
    builder, cells = VocabularyBuilder(context), CellReader(context)
    for run in runs:
        for word in [run] if context.lexicon.has_word(run) else cells.cut(run):
            builder.add(word)
    return builder.vocabulary()
