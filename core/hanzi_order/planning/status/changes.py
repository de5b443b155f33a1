"""Every change of status that a learner can make. Each action of the page calls one of these."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from hanzi_order.learner import Learner, Mark
from hanzi_order.planning.status.knowledge import Knowledge
from hanzi_order.review_log import AGAIN, Answer
from hanzi_order.study import Study


def marked(learner: Learner, items: Iterable[str], mark: Mark | None) -> Learner:
    """A mark holds until it is changed, but `partly` ends at the item's next answer.

    Marking an item ends a pause of its reviews. None takes the marks away.
    """
    marks = dict.fromkeys(items, mark)
    return replace(learner.with_marks(marks), paused=learner.paused.difference(marks))


def paused(learner: Learner, item: str, is_paused: bool = True) -> Learner:
    return replace(
        learner, paused=learner.paused | {item} if is_paused else learner.paused - {item}
    )


def wanted(learner: Learner, items: Iterable[str]) -> Learner:
    """Without the mark `unwanted` on any of these."""
    return marked(learner, [item for item in items if learner.marks.get(item) == "unwanted"], None)


def passed_over(
    knowledge: Knowledge, learner: Learner, items: Iterable[str], looked_up: Iterable[str]
) -> list[str]:
    """The items of a page that "I knew the rest" marks: the unfamiliar ones, less any that the
    learner has looked up or has given a mark."""
    doubted = {*looked_up, *learner.marks}
    return [item for item in dict.fromkeys(items) if item not in doubted and item not in knowledge]


def forgotten(
    learner: Learner, study: Study, item: str, again: Callable[[str], Answer], writer: str
) -> Learner:
    """The learner has met a familiar item in a text, and didn't know it.

    A studied one goes back into review with the answer Again, unless that was its last answer. Any
    other becomes partly known, which overrules a deck or a level.
    """
    studied = learner.log.words if study.settings.unit == "words" else learner.log.items
    if item not in studied or item in study.assumed.marks:
        return marked(learner, [item], "partly")
    learner = marked(learner, [item], None)
    if max(learner.log.answers_to({item}).values()).rating == AGAIN:
        return learner
    return learner.with_answer(again(item), writer)
