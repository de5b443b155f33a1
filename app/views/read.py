"""The learner's own text, a page at a time, with a word to be looked up at a tap."""

from bisect import bisect_right
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from app.bookmarks import Bookmark, latest_bookmark, save_bookmark
from app.components import BookPage, Fragment
from app.views.base import View
from hanzi_order.errors import InputError
from hanzi_order.learner import Mark
from hanzi_order.planning.annotation import Piece, annotate
from hanzi_order.planning.chapters import chapter_coverage, with_first, without_first
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.units import items_in
from hanzi_order.review_log import AGAIN
from hanzi_order.teaching.corrections import boundaries, changed_words, cut_at, with_cut
from hanzi_order.teaching.look_up import look_up, run_around
from hanzi_order.teaching.pages import Page, pages_of
from hanzi_order.text import Chapter
from hanzi_order.wording import counted

PINYIN = {"unknown": "Over unknown words", "all": "Over all words", "none": "None"}
SIZES = range(1, 8)
USUAL_SIZE = 3

_LOOKED_UP = "looked-up"
"""The name in the cache of the open chapter's id and the words looked up in it, one a line."""


@dataclass(frozen=True)
class OpenPage:
    """One page of a chapter, as it stands under one plan."""

    plan: Plan
    chapter: Chapter
    pages: list[Page]
    index: int

    @property
    def page(self) -> Page:
        return self.pages[self.index]

    @property
    def id(self) -> str:
        return f"{self.chapter.id}:{self.page.start}"

    @cached_property
    def paragraphs(self) -> list[list[Piece]]:
        return annotate(self.plan, self.chapter.text, self.page.paragraphs)

    @cached_property
    def pieces(self) -> list[Piece]:
        """With a gap after each paragraph. The page refers to a word by its place here."""
        return [piece for paragraph in self.paragraphs for piece in (*paragraph, Piece("\n"))]


class ReadView(View):
    def build(self) -> list[Any]:
        self._open: OpenPage | None = None
        self._heading = Fragment()
        self._book = BookPage()
        return [self._heading, self._book]

    def depends_on(self) -> tuple[object, ...]:
        return self.state.plan, self.state.saved.preferences

    def refresh(self) -> None:
        plan, chapters = self.state.plan, self.state.plan.target.chapters
        self._open = page = self._page_at_bookmark(chapters) if chapters else None
        if page is None:
            self._heading.html = self.render("read_nothing")
            self._book.param.update(html="", look_up="", page="")
            return
        self._ask_for_readings()
        position = chapters.index(page.chapter)
        shared = {
            "open": page,
            "pinyin": self._pinyin,
            "size": self._size,
            "has_previous": position > 0 or page.index > 0,
            "has_next_chapter": position + 1 < len(chapters),
        }
        html = self.render("read_page", has_rest=bool(self._rest()), **shared)
        self._heading.html = self.render(
            "read_heading",
            chapters=chapters,
            coverage=chapter_coverage(plan, page.chapter),
            pinyin_choices=PINYIN,
            sizes=SIZES,
            **shared,
        )
        self._book.param.update(html=html, look_up="", page=page.id)

    def turn(self, by: str) -> None:
        page, step = self._page, 1 if int(by) > 0 else -1
        chapters = page.plan.target.chapters
        position = chapters.index(page.chapter) + step
        if page.index + step in range(len(page.pages)):
            save_bookmark(self.state, Bookmark(page.chapter, page.pages[page.index + step].start))
        elif position in range(len(chapters)):
            chapter = chapters[position]
            offset = 0 if step > 0 else pages_of(chapter.paragraphs())[-1].start
            save_bookmark(self.state, Bookmark(chapter, offset))

    def set_pinyin(self, value: str) -> None:
        self.state.prefer("pinyin", value)

    def resize(self, by: str) -> None:
        if (size := self._size + int(by)) in SIZES:
            self.state.prefer("type-size", size)

    def look_up(self, at: str, text: str) -> None:
        page = self._page
        self._book.look_up = self._look_up_html(page, self._place_of(at, text))
        if text not in (looked_up := self._looked_up()):
            self.state.saved.put_in_cache(
                _LOOKED_UP, "\n".join([page.chapter.id, *looked_up, text])
            )

    def warm_up(self) -> None:
        """Look a word up unseen, so that the first tap finds the dictionary and template loaded."""
        if page := self._open:
            self._look_up_html(page, next((n for n, p in enumerate(page.pieces) if p.word), 0))

    def close(self) -> None:
        self._book.look_up = ""

    def know(self, text: str) -> None:
        self._mark_known(
            list(items_in([text], self.state.plan.target.unit)), f"{text} is marked as known."
        )

    def put_back(self, text: str) -> None:
        """A studied word counts as forgotten. Any other is partly known, which overrules a deck."""
        state, learner = self.state, self.state.learner
        items = list(items_in([text], state.plan.target.unit))
        studied = [item for item in items if item in learner.log.items]
        for item in studied:
            answer = state.agenda().answer(item, AGAIN)
            learner = replace(learner, log=learner.log.with_answer(answer, state.tab_id))
        marks: dict[str, Mark | None] = dict.fromkeys(items, "partly")
        marks |= dict.fromkeys(studied)  # A mark would keep it out of review.
        note = f"{text} is in {'the plan' if any(marks.values()) else 'your reviews'} again."
        state.change(note, learner=learner.with_marks(marks, state.now))

    def know_the_rest(self) -> None:
        rest = self._rest()
        note = f"Marked {counted(len(rest), self.state.plan.target.unit)} as known."
        if rest:
            self._mark_known(rest, note)
        else:
            self.state.note = "You looked up every unknown word on this page."

    def learn_next(self, text: str) -> None:
        state, items = self.state, list(items_in([text], self.state.plan.target.unit))
        wanted = {item: None for item in items if state.learner.marks.get(item) == "unwanted"}
        state.change(
            f"{text} comes next in your lessons.",
            learner=state.learner.with_marks(wanted),
            study=with_first(state.plan, state.study, items),
        )

    def cut(self, at: str, text: str, everywhere: str = "", **places: str) -> None:
        """Each of `places` is a ticked gap, whose value is the number of characters before it."""
        old = run_around(self._page.pieces, self._place_of(at, text))
        new = cut_at(old, set(map(int, places.values())))
        if new == old:
            raise InputError("Nothing has changed. Tap between two characters to cut or join them.")
        words = changed_words(old, new) if everywhere else new
        note = f"{''.join(words)} is read as {' + '.join(words) if words[1:] else 'one word'}."
        study = without_first(self.state.study, set(old).difference(new))
        self.state.change(note, learner=with_cut(self.state.learner, words), study=study)

    @property
    def _page(self) -> OpenPage:
        self.catch_up()
        if self._open is None:
            raise InputError("This plan has no text to read. Add a book to it.")
        return self._open

    @property
    def _pinyin(self) -> str:
        chosen = str(self.state.preference("pinyin", ""))
        return chosen if chosen in PINYIN else "unknown"

    @property
    def _size(self) -> int:
        chosen = self.state.preference("type-size", USUAL_SIZE)
        return int(chosen) if chosen in SIZES else USUAL_SIZE

    def _ask_for_readings(self) -> None:
        """Have the files for pinyin fetched together, and not one at each attempt to draw."""
        lexicon = self.state.lexicon
        convert = partial(lexicon.convert, "字", "simplified")
        for load in lexicon.word_readings, lexicon.context_rules, convert:
            with self.state.downloads.put_off():
                load()

    def _look_up_html(self, page: OpenPage, place: int) -> str:
        found = look_up(page.plan, page.chapter, page.pages[page.index + 1 :], page.pieces, place)
        return self.render("read_look_up", found=found, at=place, cuts=boundaries(found.run))

    def _page_at_bookmark(self, chapters: list[Chapter]) -> OpenPage:
        plan = self.state.plan
        first = next((c for c in chapters if c.id not in plan.study.left_out), chapters[0])
        chapter, offset = latest_bookmark(self.state) or Bookmark(first)
        earlier = self._open
        pages = earlier.pages if earlier and earlier.chapter == chapter else None
        pages = pages or pages_of(chapter.paragraphs())
        index = bisect_right(pages, offset, key=lambda page: page.start) - 1
        return OpenPage(plan, chapter, pages, index)

    def _place_of(self, at: str, word: str) -> int:
        """The word guards against a tap on a page that has changed since."""
        pieces, place = self._page.pieces, int(at)
        if place in range(len(pieces)) and pieces[place].word == word:
            return place
        raise InputError("The page has changed. Tap the word again.")

    def _looked_up(self) -> list[str]:
        chapter_id, *words = self.state.saved.cache.get(_LOOKED_UP, "").split("\n")
        return words if self._open and chapter_id == self._open.chapter.id else []

    def _rest(self) -> list[str]:
        """The page's unknown items, less those of the words looked up in this chapter."""
        plan, pieces = self.state.plan, self._open.pieces if self._open else []
        words = [each.word for each in pieces if each.word and each.word not in plan.names]
        doubted = {
            item for word in self._looked_up() for item in list(items_in([word], plan.target.unit))
        }
        items = dict.fromkeys(
            item for word in words for item in list(items_in([word], plan.target.unit))
        )
        return [item for item in items if item not in doubted and item not in plan.knowledge.known]

    def _mark_known(self, items: list[str], note: str) -> None:
        learner = self.state.learner.with_marks(dict.fromkeys(items, "known"), self.state.now)
        self.state.change(note, learner=learner)
