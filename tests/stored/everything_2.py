"""What the frozen fixtures of version 2 hold. It uses every field of that version."""

from dataclasses import replace

from hanzi_order.learner import Learner
from hanzi_order.review_log import AGAIN, GOOD, Answer, ReviewLog
from hanzi_order.study import LessonEvent, SavedLesson
from hanzi_order.vocabulary import Entry
from tests.stored.everything import EVERYTHING
from tests.studies import study, words

_DECK = replace(
    words("学生", name="deck in both scripts"),
    entries=(Entry("学生", knowledge=0.25, under_way=True),),
    other_script={"学生": "學生"},
)

LEARNER = replace(
    EVERYTHING.assumed,
    known=(*EVERYTHING.assumed.known, _DECK),
    names={"照片": True, "小明": False},
    cuts={"很好": ("很", "好")},
    log=ReviewLog()
    .with_answer(Answer(1_800_000_000_000, "好", GOOD, 480, kind=""), "phone")
    .with_answer(Answer(1_800_000_060_000, "女", AGAIN, -300, part=True, kind=""), "laptop"),
)

STUDY = replace(
    EVERYTHING,
    id="phone-1",
    targets=(replace(EVERYTHING.targets[0], maybe_names=("照片",)), *EVERYTHING.targets[1:]),
    settings=replace(EVERYTHING.settings, course=True, parts="shared", notation="zhuyin"),
    name="<b>My story</b>",
    assumed=Learner(study("hsk3:1").targets, {"想": "known"}, corrections={"好": ()}),
    for_someone_else=True,
    lessons=(
        SavedLesson(
            1,
            ("女", "好"),
            "Week 1",
            events=(LessonEvent(1_800_000_060_000, "v2-finished", "finished"),),
        ),
        SavedLesson(2, ("照",), position=2, events=(LessonEvent(0, "v2-printed", "printed"),)),
    ),
    learn_next=("照片", "的"),
    left_out=frozenset({f"{EVERYTHING.targets[0].text.id}:1"}),
    positions_taken=40,
)
