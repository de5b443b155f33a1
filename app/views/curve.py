"""The learning curve, with its milestones."""

from typing import Any

from app.components import Fragment
from app.plots.chart import ChartPlot
from app.views.base import Pane, stack
from hanzi_order.analysis.outlook import Outlook
from hanzi_order.charts.cursor import Cursor
from hanzi_order.charts.palette import Palette
from hanzi_order.planning import coverage, summary
from hanzi_order.settings import SETTINGS

HEIGHT, HEIGHT_BESIDE_ORDER = 280, 180
MOST_SECTIONS = 100


class CurveView(Pane):
    def build(self) -> list[Any]:
        self._unfolded: bool | None = None
        """None until the learner chooses: the milestones show if the curve was asked for."""
        self._picked = ""
        self.plot: ChartPlot | None = None
        self._caption, self._canvas, self._milestones = Fragment(), stack(), Fragment()
        return [self._caption, self._canvas, self._milestones]

    def depends_on(self) -> tuple[object, ...]:
        return self.state.plan, self.state.dark, self.state.wide, self.state.view == "curve"

    def refresh(self) -> None:
        state = self.state
        self._outlook = Outlook(state.plan)
        chart, self.plot, self._picked = self._outlook.chart(), None, ""
        if state.plan.outline.ids:
            height = HEIGHT_BESIDE_ORDER if state.wide else HEIGHT
            palette = Palette.of(state.dark)
            self.plot = ChartPlot(chart, palette, self.render, "curve.point", self._tooltip, height)
            self.plot.frame.pick = "curve.pick"
        self._caption.html = self.render("curve", gain=self._outlook.gain())
        self._canvas.objects = [self.plot.frame] if self.plot else []
        self._draw_milestones()

    def show_picked(self, text: str) -> None:
        if self.plot and text != self._picked:
            position = self.state.plan.outline.positions.get(text)
            self.plot.pin(None if position is None else position + 1)
            self._picked = text

    def point(self, **where: Any) -> None:
        if self.plot:
            self.plot.point(**where)

    def pick(self) -> None:
        """Show the point that the tooltip is about in the other views."""
        if self.plot:
            self._picked = self.state.picked = self.plot.cursor.item

    def toggle_milestones(self) -> None:
        self.catch_up()
        self._unfolded = not self._is_unfolded
        self._draw_milestones()

    @property
    def _is_unfolded(self) -> bool:
        return self.state.view == "curve" if self._unfolded is None else self._unfolded

    def _draw_milestones(self) -> None:
        figures = self._figures() if self._is_unfolded else {}
        self._milestones.html = self.render("milestones", is_unfolded=self._is_unfolded, **figures)

    def _figures(self) -> dict[str, object]:
        plan = self.state.plan
        of_lists = [each for each in plan.target.sections if each.chapter is None]
        goals = coverage.milestones(plan, self.state.planner) if plan.target.counted else ()
        return {
            "outlook": self._outlook,
            "goals": goals,
            "goal": coverage.goal_of(plan.study),
            "sentences": coverage.readable_sentences(plan),
            "section_count": len(of_lists),
            "sections": [coverage.coverage_of(plan, each) for each in of_lists[:MOST_SECTIONS]],
            "rare": len(set(plan.syllabus.rare) - plan.needs.known),
            "skipped": summary.skipped_by_reason(plan.skipped),
            "nearness": summary.nearness(plan),
            "settings": SETTINGS,
        }

    def _tooltip(self, cursor: Cursor) -> str:
        return self.render(
            "curve_tooltip", cursor=cursor, weeks=cursor.x / self._outlook.units_a_week
        )
