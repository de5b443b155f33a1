"""Where the learner is in each text. A place is a preference, so it is no step of Undo."""

from typing import NamedTuple

from app.state import State
from hanzi_order.errors import InputError
from hanzi_order.planning.chapters import chapter_coverage, nearest_chapter
from hanzi_order.planning.coverage import TextCoverage
from hanzi_order.text import Chapter


class Bookmark(NamedTuple):
    chapter: Chapter
    offset: int = 0
    """The number of the chapter's characters before the open page."""


class NextChapter(NamedTuple):
    chapter: Chapter
    coverage: TextCoverage
    is_begun: bool


def next_chapter(state: State) -> NextChapter | None:
    """The chapter that the learner is in, or before they have begun, the one nearest to hand."""
    bookmark = latest_bookmark(state)
    chapter = bookmark.chapter if bookmark else nearest_chapter(state.plan)
    if chapter is None:
        return None
    return NextChapter(chapter, chapter_coverage(state.plan, chapter), is_begun=bool(bookmark))


def find_chapter(state: State, chapter_id: str) -> Chapter:
    for chapter in state.plan.target.chapters:
        if chapter.id == chapter_id:
            return chapter
    raise InputError("That chapter is not in this plan any more. Choose another.")


def latest_bookmark(state: State) -> Bookmark | None:
    """The place in whichever of the plan's texts was read last."""
    found = []
    for text in state.plan.target.texts:
        numbers = str(state.preference(f"bookmark-{text.id}", "")).split()
        if len(numbers) == 3 and all(map(str.isdecimal, numbers)):
            time, index, offset = map(int, numbers)
            if index < len(text.chapters):
                found.append((time, Bookmark(Chapter(text, index), offset)))
    return max(found, key=lambda each: each[0])[1] if found else None


def save_bookmark(state: State, bookmark: Bookmark) -> None:
    chapter, offset = bookmark
    state.prefer(f"bookmark-{chapter.text.id}", f"{state.now} {chapter.index} {offset}")
