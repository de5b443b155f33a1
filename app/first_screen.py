"""The answer and the order as HTML, for the live views and for pages made at build time."""

from collections.abc import Mapping, Sequence

from app.addresses import TABS
from app.order_rows import order_row
from app.rendering import Renderer
from app.state import State
from hanzi_order.planning import summary
from hanzi_order.planning.ordering import listed_order
from hanzi_order.planning.plan import Plan

MAX_ROWS = 150_000
"""Browsers cannot lay out a taller list."""


def render_answer(render: Renderer, state: State) -> str:
    plan = state.plan
    sentences = [summary.size(plan), summary.landmark(plan), *summary.notes(plan)]
    return render("answer", today=summary.standing_today(plan), sentences=sentences, tabs=TABS)


def render_order(render: Renderer, state: State, row_count: int) -> str:
    """The order with no search, and its first rows."""
    listed = state.plan.outline.card_positions
    heading = render_heading(render, state, "", len(listed), {})
    return heading + render_rows(render, state, listed, range(row_count))


def render_heading(
    render: Renderer, state: State, query: str, found: int, elsewhere: Mapping[str, str]
) -> str:
    """`elsewhere` are the words that the query finds and that have no row, each with the reason."""
    plan = state.plan
    return render(
        "order",
        query=query,
        found=found,
        elsewhere=elsewhere,
        most=MAX_ROWS,
        finish=state.day_of_lesson(len(plan.lessons)),
        left_out=_left_out_of_own_order(plan),
    )


def render_rows(render: Renderer, state: State, listed: Sequence[int], drawn: range) -> str:
    """`listed` are the plan's positions that the list holds, and `drawn` those of it to draw."""
    drawn = range(len(listed))[drawn.start : drawn.stop]
    # A row whose gloss is being downloaded stays None. It is drawn bare, and can be marked.
    rows = dict.fromkeys(drawn)
    for index in drawn:
        with state.downloads.put_off():
            rows[index] = order_row(state.plan, listed, index)
    return render("order_rows", listed=listed, count=len(listed), drawn=drawn, rows=rows)


def _left_out_of_own_order(plan: Plan) -> dict[str, list[str]] | None:
    """The entries of the learner's order that the plan lacks, by reason."""
    listed = set(listed_order(plan.study))
    if not listed:
        return None
    return summary.skipped_by_reason(each for each in plan.skipped if each.text in listed)
