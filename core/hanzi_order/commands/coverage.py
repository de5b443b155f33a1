"""Say how much of a book can be read today, and what the rest takes. Several books are ranked."""

import argparse
import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from hanzi_order.commands.flags import TARGETS, add_study_flags, study_of
from hanzi_order.language.lexicon import Lexicon
from hanzi_order.planning import summary
from hanzi_order.planning.coverage import (
    CoverageReport,
    Milestone,
    TextCoverage,
    coverage_report,
    rank_targets,
)
from hanzi_order.planning.plan import Plan
from hanzi_order.planning.planner import Planner
from hanzi_order.planning.sections import goes_in_turn
from hanzi_order.wording import counted, effort, percent
from hanzi_order.writers.columns import columns, printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=TARGETS)
    parser.add_argument("--format", choices=("table", "json"), default="table")
    add_study_flags(parser)


def run(options: argparse.Namespace) -> None:
    planner = Planner(Lexicon())
    study = study_of(options, planner.lexicon)
    plan = planner.plan(study)
    found = coverage_report(plan, planner)
    ranking = rank_targets(study, plan.learner, planner) if len(study.targets) > 1 else []
    if options.format == "json":
        report = asdict(found) | {"ranking": [asdict(reach) for reach in ranking]}
        print(json.dumps(report, ensure_ascii=False))
    else:
        lines = [
            plan.target.name,
            summary.standing_today(plan),
            *_as_lines(plan, found, ranking),
        ]
        print("\n".join(map(printable, lines)))


def _as_lines(plan: Plan, found: CoverageReport, ranking: Sequence[TextCoverage]) -> Iterator[str]:
    settings, is_text = plan.study.settings, bool(plan.target.texts)
    if found.sentences:
        sentences = counted(found.sentences, "sentences" if is_text else "graded sentences")
        whose = "its" if is_text else "the"
        yield f"You know every word in {found.readable_sentences:,} of {whose} {sentences}."
    yield ""
    rows = [(f"{milestone.goal:g}%", *_cells(milestone)) for milestone in found.milestones]
    yield from columns([("Goal", "Items", "Effort"), *rows], "<>>")
    if settings.goal < 100 and goes_in_turn(settings, plan.target):
        yield f"These take the whole at one go. {summary.size(plan)}"
    for heading, reaches in (("Along the plan", found.sections), ("Easiest first", ranking)):
        if len(reaches) > 1:
            header = (heading, "Today", f"Items to {reaches[0].milestone.goal:g}%", "Effort")
            table = [(r.title, percent(r.today), *_cells(r.milestone)) for r in reaches]
            yield ""
            yield from columns([header, *table], "<>>>")


def _cells(milestone: Milestone) -> tuple[str, str]:
    if milestone.items is None or milestone.effort is None:
        return "not reached", ""
    return f"{milestone.items:,}", effort(milestone.effort)
