"""How much of a target and of each chapter can be read today, and what each goal takes."""

import math
from dataclasses import dataclass, replace

from hanzi_order.learner import Learner, Source
from hanzi_order.planning.course.graded import graded_needs
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.planner import Planner
from hanzi_order.planning.progress import Progress
from hanzi_order.study import Study
from hanzi_order.text import chapters_in
from hanzi_order.vocabulary import Section, Vocabulary

GOALS = (90, 95, 98)
USUAL_GOAL = 95
"""What chapters and books are measured against while the plan has no goal of its own."""


@dataclass(frozen=True)
class Milestone:
    """What it takes to reach a goal. Both are None where the plan never does."""

    goal: float
    items: int | None
    effort: float | None


@dataclass(frozen=True)
class TextCoverage:
    """How much of a chapter or book can be read today, and what it takes to reach the goal."""

    title: str
    today: float
    milestone: Milestone


@dataclass(frozen=True)
class CoverageReport:
    today: float
    """The share of a text's words, or of a list's entries, that is known."""
    sentences: int
    readable_sentences: int
    milestones: tuple[Milestone, ...]
    sections: tuple[TextCoverage, ...]


def coverage_report(plan: Plan, planner: Planner) -> CoverageReport:
    readable, sentences = readable_sentences(plan)
    return CoverageReport(
        today=plan.measures.progress.today,
        sentences=sentences,
        readable_sentences=readable,
        milestones=milestones(plan, planner),
        sections=tuple(coverage_of(plan, section) for section in plan.target.sections),
    )


def milestones(plan: Plan, planner: Planner) -> tuple[Milestone, ...]:
    """Effort to reach each goal, ignoring the plan's goal and chapter order."""
    if len(plan.target.sources) > 1:
        # Each list stops at the goal by itself, so the plan is no mere beginning of the whole one.
        return tuple(_milestone_of_plan_to(goal, plan, planner) for goal in GOALS)
    if plan.study.settings.goal < 100:
        plan = planner.update(plan, _without_goal(plan.study), plan.learner)
    return tuple(_milestone_of_all(plan, goal) for goal in GOALS)


def rank_targets(study: Study, learner: Learner, planner: Planner) -> list[TextCoverage]:
    """Each target taken on its own, with the one that needs the least effort first."""
    ranked = []
    study_alone = replace(_without_goal(study), lessons=(), learn_next=())
    for source in filter(lambda each: not _is_left_out(each, study), study.targets):
        plan = planner.plan(replace(study_alone, targets=(source,)), learner)
        milestone = _milestone_of_all(plan, goal_of(study))
        ranked.append(TextCoverage(plan.target.name, plan.measures.progress.today, milestone))
    return sorted(
        ranked, key=lambda r: math.inf if r.milestone.effort is None else r.milestone.effort
    )


def _is_left_out(source: Source, study: Study) -> bool:
    if not isinstance(source, Vocabulary) or not (text := source.text):
        return False
    return all(chapter.id in study.left_out for chapter in chapters_in(text))


def goal_of(study: Study) -> float:
    return study.settings.goal if study.settings.goal < 100 else USUAL_GOAL


def _without_goal(study: Study) -> Study:
    return study.with_settings(goal=100, in_turn=False, lesson_by="effort")


def coverage_of(plan: Plan, section: Section) -> TextCoverage:
    """A section, measured along the plan itself."""
    progress = progress_in(plan, section)
    milestone = _milestone(plan, progress, goal_of(plan.study))
    return TextCoverage(section.title, progress.today, milestone)


def progress_in(plan: Plan, section: Section) -> Progress:
    """A text is measured by what can be read in it, and a list by what needs no more teaching."""
    return Progress.of(section.weights, plan.knowledge if section.counted else plan.needs.known)


def _milestone_of_plan_to(goal: float, plan: Plan, planner: Planner) -> Milestone:
    plan = planner.update(plan, _without_goal(plan.study).with_settings(goal=goal), plan.learner)
    if not plan.outline.reaches_goal:
        return Milestone(goal, None, None)
    return Milestone(goal, len(plan.outline.ids), plan.outline.effort_of())


def _milestone_of_all(plan: Plan, goal: float) -> Milestone:
    """Where the last of the target's lists and texts meets the goal."""
    each = (progress_in(plan, source) for source in plan.target.sources)
    milestones = [_milestone(plan, progress, goal) for progress in each]
    return max(milestones, key=lambda found: math.inf if found.items is None else found.items)


def _milestone(plan: Plan, progress: Progress, goal: float) -> Milestone:
    positions = plan.outline.positions
    planned = positions.keys() & progress.weights.keys()
    places = sorted(positions[entry] for entry in planned if entry not in progress.counted)
    steps = progress.steps_to(goal, (plan.outline.ids[place] for place in places))
    if steps is None:
        return Milestone(goal, None, None)
    items = places[steps - 1] + 1 if steps else 0
    return Milestone(goal, items, plan.outline.effort_of(items))


def readable_sentences(plan: Plan) -> tuple[int, int]:
    """The sentences of the target's texts, or a level's graded ones: the readable, and all."""
    has_preset = not all(isinstance(each, Vocabulary) for each in plan.study.targets)
    return sentences_after(plan, 0) if plan.target.texts or has_preset else (0, 0)


def sentences_after(plan: Plan, count: int) -> tuple[int, int]:
    """The sentences with no unknown word once so many items are learned, and all of them.

    Without a text they are the graded ones. The model-labelled ones don't count, as they were
    written to be easy for this very order.
    """
    target, known = plan.target, plan.needs.familiar.union(plan.outline.ids[:count])
    if not target.texts:
        shipped, needs = plan.lexicon.sentences(target.script), graded_needs(target, plan.lexicon)
        graded = [each for each, sentence in zip(needs, shipped, strict=True) if sentence.level]
        return sum(map(known.issuperset, graded)), len(graded)
    unknown = target.counts.keys() - known
    hard = [word for word in target.text_words if not unknown.isdisjoint(target.items_in([word]))]
    sentences = readable = 0
    for text in target.texts:
        easy = text.count_sentences_without(hard)
        for chapter in target.kept_chapters(text):
            sentences += text.chapters[chapter].sentence_count
            readable += easy[chapter]
    return readable, sentences
