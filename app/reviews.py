"""The learner's reviews on the page: their preferences, and a memory that follows the saved log."""

from app.saving.saved import SavedData
from hanzi_order.caching import remember_last
from hanzi_order.planning.plan import Plan
from hanzi_order.teaching.review.agenda import Agenda
from hanzi_order.teaching.review.days import Moment
from hanzi_order.teaching.review.memory import Memory
from hanzi_order.teaching.review.retirement import Wholes

DOSE, WRITING, SOUND = "dose", "writing", "sound"
DEFAULT_DOSE = 100
DOSES = range(5, 1001)

_CACHE = "reviews"


class Reviews:
    def __init__(self, saved: SavedData) -> None:
        self._saved = saved
        cache = saved.cache.get(_CACHE, "")
        self._memory = self._cached = Memory.from_cache(cache, saved.learner.log)
        self._wholes = remember_last(Wholes)
        self._agenda = remember_last(Agenda)  # Several views ask for it after each action.

    def agenda(self, plan: Plan, now: Moment) -> Agenda:
        """A plan for someone else has no part in the user's log, so its agenda is empty."""
        self._memory = self._memory.following(self._saved.learner.log)
        memory = Memory() if plan.study.for_someone_else else self._memory
        return self._agenda(memory, plan, self._wholes(plan.network), now, self.dose)

    @property
    def dose(self) -> int:
        dose = self._saved.preferences.get(DOSE, DEFAULT_DOSE)
        return int(dose) if dose in DOSES else DEFAULT_DOSE

    @property
    def writing(self) -> bool:
        """Whether reviews ask for an item to be written from memory."""
        return bool(self._saved.preferences.get(WRITING, False))

    @property
    def sound(self) -> bool:
        """Whether an answer is spoken as it is shown."""
        return bool(self._saved.preferences.get(SOUND, False))

    def save_cache(self) -> None:
        """Too slow to do at each answer. A cache that lags behind the log is still of use."""
        if self._memory.log != self._cached.log:
            self._saved.put_in_cache(_CACHE, self._memory.to_cache())
            self._cached = self._memory
