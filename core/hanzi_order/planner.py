"""From a study to a plan."""

from dataclasses import replace

from hanzi_order.language.lexicon import Lexicon
from hanzi_order.planning.knowledge import assess
from hanzi_order.planning.network import Network
from hanzi_order.planning.ordering import put_in_order
from hanzi_order.planning.remainder import remainder
from hanzi_order.planning.result import Plan
from hanzi_order.planning.syllabus import Syllabus, draw_up
from hanzi_order.planning.target import gather_target
from hanzi_order.study import Study
from hanzi_order.vocabulary import Skipped

_AFTER_ORDERING = ("budget", "lesson_effort", "pace")


class Planner:
    """Makes plans. It keeps the last syllabus, which a change in what is known leaves as it is."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self._last: tuple[object, Syllabus] | None = None

    def plan(self, study: Study) -> Plan:
        syllabus = self._syllabus(study)
        lists = [syllabus.target.vocabulary_of(source, self.lexicon) for source in study.known]
        knowledge = assess(lists, study.marks, syllabus, study.settings.familiar)
        reasons = {
            item: "marked as not wanted"
            for item, mark in sorted(study.marks.items())
            if mark == "unwanted" and item in syllabus.positions
        }
        rare = syllabus.rare() if study.settings.skip_rare else []
        tasks = remainder(syllabus, knowledge, unwanted=reasons, optional=rare)
        for item in sorted(set(rare).difference(tasks.ids, knowledge.known, reasons)):
            reasons[item] = "rare, and occurs once"
        return Plan(
            study=study,
            lexicon=self.lexicon,
            syllabus=syllabus,
            knowledge=knowledge,
            tasks=tasks,
            order=put_in_order(tasks, syllabus, knowledge, study),
            skipped=(*syllabus.target.skipped, *map(Skipped, reasons, reasons.values())),
        )

    def update(self, plan: Plan, study: Study) -> Plan:
        """The plan for a changed study. Its order stays if the change has no bearing on that."""
        before = {name: getattr(plan.study.settings, name) for name in _AFTER_ORDERING}
        if study.with_settings(**before) == plan.study:
            return replace(plan, study=study)
        return self.plan(study)

    def _syllabus(self, study: Study) -> Syllabus:
        settings = study.settings
        key = (
            (study.targets, study.network, study.corrections),
            (settings.unit, settings.script, settings.learn_names, settings.network),
            (settings.frequency, settings.convention, settings.gamma),
        )
        if self._last is None or self._last[0] != key:
            target = gather_target(
                study.targets,
                self.lexicon,
                script=None if settings.script == "auto" else settings.script,
                unit=settings.unit,
                corpus="written" if settings.frequency == "written" else "spoken",
                learn_names=settings.learn_names,
            )
            network = Network(self.lexicon, target.script, study)
            self._last = key, draw_up(target, network, self.lexicon, settings)
        return self._last[1]
