"""From a learner and a study to a plan."""

from copy import copy
from dataclasses import replace

from hanzi_order.caching import remember_last
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.learner import NEWCOMER, Learner, Parts
from hanzi_order.planning.course.compounds import Words
from hanzi_order.planning.knowledge import assess, levels_in, stated_levels
from hanzi_order.planning.network import Network
from hanzi_order.planning.ordering import put_in_order
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.remainder import remainder
from hanzi_order.planning.syllabus import build_syllabus
from hanzi_order.planning.target import gather_target
from hanzi_order.planning.units import items_in
from hanzi_order.settings import SETTINGS, Settings
from hanzi_order.study import Study

# A change in any other setting makes the whole plan again, so a new one need not be listed here.
_AFTER_ORDERING = ("budget", "lesson_effort", "pace", "parts")
_AFTER_SYLLABUS = (
    *_AFTER_ORDERING,
    *("algorithm", "familiar", "goal", "grouping", "in_turn", "lesson_by", "skip_rare"),
)


class Planner:
    """Makes plans. It caches the target and syllabus, so that replanning after a mark is quick."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self._target = remember_last(gather_target)
        self._listed = remember_last(levels_in)
        self._words = remember_last(Words)
        self._network = remember_last(_network)
        self._syllabus = remember_last(build_syllabus)

    def plan(self, study: Study, learner: Learner = NEWCOMER) -> Plan:
        return self._plan(study, study.seen_by(learner), earlier=None)

    def update(self, plan: Plan, study: Study, learner: Learner = NEWCOMER) -> Plan:
        """The same as `plan`, but quick where little differs from what `plan` was made of."""
        learner = study.seen_by(learner)
        has_studied_the_same = learner.log.items == plan.learner.log.items
        if has_studied_the_same and replace(learner, log=plan.learner.log) == plan.learner:
            if study == plan.study:
                # An answer in a review changes no figure, so keep those that are worked out.
                same = copy(plan)
                vars(same).update(study=study, learner=learner)
                return same
            before = {name: getattr(plan.study.settings, name) for name in _AFTER_ORDERING}
            if study.with_settings(**before) == plan.study:
                return replace(plan, study=study, learner=learner)
        return self._plan(study, learner, plan)

    def _plan(self, study: Study, learner: Learner, earlier: Plan | None) -> Plan:
        settings, lexicon = study.settings, self.lexicon
        basic = replace(settings, **{name: SETTINGS[name].default for name in _AFTER_SYLLABUS})
        target = self._target(
            study.targets, study.left_out, learner.names, learner.cuts, basic, lexicon
        )
        stated = stated_levels(
            self._listed(learner.known, target, settings.course, lexicon), learner
        )
        unwanted = {item for item, mark in learner.marks.items() if mark == "unwanted"}
        words = self._words(target, lexicon, settings.course)
        network = self._network(
            words, words.usable(stated, unwanted), basic, study.network, learner.corrections
        )
        asked = set(items_in(study.learn_next, settings.unit))
        extra = {item for item in asked if item not in target.counts}
        syllabus = self._syllabus(target, extra, words.forms, network, lexicon, basic)
        knowledge = assess(stated, learner.marks, syllabus, study)
        rare = syllabus.rare if settings.skip_rare else []
        left = remainder(syllabus, knowledge, asked=asked, unwanted=unwanted, optional=rare)
        followed = earlier.ordering if earlier and earlier.syllabus is syllabus else None
        return Plan(study, learner, lexicon, target, knowledge, put_in_order(left, study, followed))


def _network(
    words: Words, usable: set[str], settings: Settings, own: Parts | None, corrections: Parts
) -> Network:
    return Network(
        words._lexicon,
        words._target.script,
        settings.network,
        own,
        corrections,
        words.built_from(usable),
    )
