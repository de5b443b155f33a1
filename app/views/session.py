"""The study session: today's reviews and a lesson, card by card, in a dialog."""

from dataclasses import dataclass, replace
from typing import Any

from app.components import Dialog, StrokeOrder, WritingQuiz, drawing_of
from app.views.base import View
from app.views.card import MAX_SQUARES, card_values
from hanzi_order.errors import InputError
from hanzi_order.learner import Learner
from hanzi_order.planning.examples import newly_readable
from hanzi_order.planning.handing_out import all_lessons, handed_out, left_of
from hanzi_order.planning.status import changes
from hanzi_order.planning.units import pieces_of
from hanzi_order.review_log import RATINGS
from hanzi_order.study import Act, SavedLesson, Study
from hanzi_order.teaching.read_example import read_example
from hanzi_order.teaching.review.agenda import Agenda
from hanzi_order.teaching.review.cards import intervals
from hanzi_order.teaching.review.days import span
from hanzi_order.teaching.review.session import Session, Step


@dataclass(frozen=True)
class Started:
    """What a session was started with."""

    study_id: str
    lesson: SavedLesson | None
    lessons: tuple[SavedLesson, ...]
    """All of the plan's lessons. That one is handed out once the learner passes its first card."""
    is_past: bool
    with_reviews: bool
    last_change: object
    """The session's Undo stops at this step of the journal."""


class SessionView(View):
    def build(self) -> list[Any]:
        self._started: Started | None = None
        self._session = Session()
        self._step: Step | None = None
        self._revealed = False
        self._shown_at = 0
        """When the step on screen was first shown."""
        self._steps = 0
        """The most steps that were left at any point, which is the length of the progress bar."""
        self._dialog = Dialog(view="session")
        return [self._dialog, StrokeOrder(), WritingQuiz()]

    @property
    def covers_page(self) -> bool:
        return self._step is not None

    def depends_on(self) -> tuple[object, ...]:
        state = self.state
        if self._started is None:
            return (None,)
        return state.plan, state.dark, state.saved.preferences, self._session, self._revealed

    def refresh(self) -> None:
        if self._started is None or self._started.study_id != self.state.study.id:
            self.close()
            return
        if self._session.shown and self._with_event("begun") != self.state.study:
            self._session = replace(self._session, shown=frozenset())  # Its start was undone.
        agenda = self.state.agenda()
        step = self._session.step(agenda)
        if step is None and self._started.with_reviews and agenda.count:
            # Forgetting a compound has brought its parts back.
            self._session = self._session.with_reviews(agenda.reviews(), agenda)
            step = self._session.step(agenda)
        revealed = self._revealed and step == self._step
        html = self._card(step, agenda, revealed) if step else self._end(agenda)
        if step and step.kind == "ask" and not revealed:
            self.state.param.update(note="", offer="")  # Undo's note would name the answer.
        if step != self._step:
            self._shown_at = self.state.now
        self._step, self._revealed = step, revealed
        self._dialog.param.update(page=f"{step} {revealed}", html=html)

    def start(self, number: str = "") -> None:
        """Take one lesson by its number, or else today's reviews and the next lesson."""
        plan, agenda = self.state.plan, self.state.agenda()
        if number:
            self._begin(number, agenda, reviews=None)
        elif plan.lessons and not agenda.lessons_wait:
            self._begin(plan.lessons[0].label, agenda, agenda.reviews())
        else:
            self._begin(None, agenda, agenda.reviews())

    def more(self) -> None:
        """Review a further dose of the backlog."""
        agenda = self.state.agenda()
        self._begin(None, agenda, replace(agenda, dose=agenda.reviewed + agenda.dose).reviews())

    def close(self) -> None:
        self._started, self._step, self._revealed = None, None, False
        self._dialog.html = ""

    # Each of these names its card, so that a tap which arrives late cannot act on the next one.

    def next(self, item: str) -> None:
        started = self._started
        if self._step != ("teach", item) or not (started and started.lesson):
            return
        nothing_to_undo = self._last_change() is started.last_change
        note = f"Started lesson {started.lesson.label}."
        self.state.change(note, study=self._with_event("begun"), quiet=True)
        if nothing_to_undo:
            self._started = replace(started, last_change=self._last_change())
        self._session = self._session.having_shown(item)

    def reveal(self, item: str) -> None:
        if self._step == ("ask", item):
            self._revealed = True

    def answer(self, item: str, rating: str) -> None:
        if self._step != ("ask", item) or not self._revealed:
            return
        state, label = self.state, RATINGS[int(rating)]
        answer = state.agenda().answer(item, int(rating), in_lesson=item in self._session.lesson)
        kind = "write" if self._blanks(item) else "read"
        answer = answer._replace(kind=kind, duration=max(0, state.now - self._shown_at))
        self._save(
            item, f"{label} for {item}.", state.learner.with_answer(answer, state.saved.writer)
        )
        self._shown_at = state.now  # The same card may be asked again at once.

    def skip(self, item: str) -> None:
        if self._step and self._step.item == item:
            learner = changes.marked(self.state.learner, [item], "known")
            self._save(item, f"{item} is marked as known.", learner)

    def pause(self, item: str) -> None:
        if self._step == ("ask", item):
            learner = changes.paused(self.state.learner, item)
            self._save(item, f"The reviews of {item} are paused.", learner)

    def _begin(self, label: str | None, agenda: Agenda, reviews: list[str] | None) -> None:
        state, plan = self.state, self.state.plan
        lessons = tuple(all_lessons(plan)) if label else ()
        lesson = next((each for each in lessons if each.label == label), None)
        if label and lesson is None:
            raise InputError(f"This plan has no lesson {label}.")
        left = left_of(plan, lesson) if lesson else None
        cards = plan.outline.cards(left) if left else lesson.cards if lesson else []
        # A past lesson is only looked through: its items are in review.
        is_past = bool(lesson and not left)
        asks = not (is_past or state.study.for_someone_else)
        if lesson:
            state.saved.keep(state.study)
        self._session = Session.of_lesson(cards, agenda, asks).with_reviews(reviews or (), agenda)
        self._started = Started(
            state.study.id, lesson, lessons, is_past, reviews is not None, self._last_change()
        )
        self._revealed, self._steps = False, 0

    def _with_event(self, act: Act, study: Study | None = None) -> Study:
        """The study once its lesson is begun or finished."""
        study, started = study or self.state.study, self._started
        if not (started and started.lesson) or started.is_past:
            return study
        return handed_out(study, started.lessons, [started.lesson], self.state.event(act))

    def _save(self, item: str, note: str, learner: Learner) -> None:
        """The answer that ends a lesson also finishes it, so that one Undo takes back both."""
        state, study = self.state, self.state.study
        if item in self._session.lesson:
            study = self._with_event("begun")
            if self._session.asks and self._session.untaught(state.agenda()) in ([item], []):
                study = self._with_event("finished", study)
        state.change(note, learner=learner, study=study, quiet=True)
        self._revealed = False

    def _last_change(self) -> object:
        return next(reversed(self.state.saved.journal.done), None)

    def _card(self, step: Step, agenda: Agenda, revealed: bool) -> str:
        state, item = self.state, step.item
        common = self._common(agenda) | {"item": item, "is_new": item in self._session.lesson}
        if step.kind == "ask" and not revealed:
            return self.render(
                "session_question",
                blanks=self._blanks(item),
                clue=state.plan.glossary.gloss(item).meaning.translate(
                    dict.fromkeys(map(ord, item), "～")
                ),
                answers=agenda.cards[item].answers if item in agenda.cards else 0,
                **common,
            )
        waits = intervals(agenda.cards.get(item), agenda.now)
        return self.render(
            "session_teach" if step.kind == "teach" else "session_answer",
            untaught=self._session.untaught(agenda),
            ratings=[(rating, RATINGS[rating], span(wait)) for rating, wait in waits.items()],
            stubborn=item in agenda.cards and agenda.cards[item].is_stubborn,
            **card_values(state.plan, item),
            **common,
        )

    def _blanks(self, item: str) -> list[tuple[str, str]]:
        """The characters to write, with their strokes. Without all strokes there are none."""
        characters = pieces_of(item)
        if not self.state.reviews.writing or len(characters) > MAX_SQUARES:
            return []
        blanks = [(each, drawing_of(each, self.state.lexicon)) for each in characters]
        return blanks if all(strokes for _, strokes in blanks) else []

    def _end(self, agenda: Agenda) -> str:
        plan, common = self.state.plan, self._common(agenda)
        lesson, cards = common["lesson"], list(self._session.lesson)
        if lesson and self._session.asks:
            cards = lesson.cards  # Also those of an earlier sitting.
        examples = newly_readable(plan, lesson.items) if lesson else []
        sentences = [read_example(plan, each) for each in examples]
        return self.render("session_end", agenda=agenda, cards=cards, sentences=sentences, **common)

    def _common(self, agenda: Agenda) -> dict[str, Any]:
        assert self._started
        lesson, steps_left = self._started.lesson, self._session.steps_left(agenda)
        self._steps = max(self._steps, steps_left)
        return {
            "steps": self._steps,
            "steps_done": self._steps - steps_left,
            "session": self._session,
            "lesson": lesson,
            "lesson_name": lesson and lesson.name,
            "left": self._session.left(agenda),
            "can_undo": self._last_change() not in (None, self._started.last_change),
        }
