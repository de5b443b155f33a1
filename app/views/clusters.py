"""The plan's characters as a map or as a list of families, and the control that groups them."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any, Literal

from app.components import Fragment, GuidedFragment
from app.plots.map import MapPlot
from app.state import Download
from app.views.base import Pane, stack
from hanzi_order.analysis import clusters
from hanzi_order.analysis.character_map import character_map, lay_out
from hanzi_order.analysis.clusters import Bond, Family
from hanzi_order.analysis.comparison import Comparison
from hanzi_order.caching import remember_last
from hanzi_order.charts.map import LOOKS
from hanzi_order.charts.palette import Palette
from hanzi_order.charts.ring import ring
from hanzi_order.language.terms import LANGUAGES
from hanzi_order.settings import SETTINGS

PAGE = 12
FIRST_ROWS, MORE_ROWS = 8, 60


@dataclass(frozen=True)
class Choices:
    mode: Literal["map", "list"] = "map"
    query: str = ""
    picked: str = ""
    family: str = ""
    """The part whose family is shown for the picked character."""
    rows: int = FIRST_ROWS
    bond: Bond | None = None
    """None until the learner chooses: by sound, unless the network knows of none."""
    sort: Literal["biggest", "soonest"] = "biggest"
    page: int = 0


class ClustersView(Pane):
    def build(self) -> list[Any]:
        self._choices = Choices()
        self._compare = remember_last(lambda _ordering: Comparison(self.state.plan))
        self._families = remember_last(lambda plan: cache(partial(clusters.families_of, plan)))
        self._layout_of = remember_last(lambda _syllabus: lay_out(self.state.plan))
        self.map: MapPlot | None = None
        self._heading, self._canvas = Fragment(), stack()
        self._grouping, self._page = Fragment(), GuidedFragment()
        return [self._heading, self._canvas, self._grouping, self._page]

    def refresh(self) -> None:
        is_map = self._choices.mode == "map"
        if is_map:
            self._draw_map()
        self._canvas.visible = is_map
        self._grouping.html = "" if is_map else self._render_grouping()
        self._show()

    def show_picked(self, text: str) -> None:
        found = self._on_map([text])
        if self._choices.picked not in found and (found or self._choices.picked):
            self._choose(picked=found[0] if found else "", family="", rows=FIRST_ROWS, fly=True)

    def mode(self, value: Literal["map", "list"]) -> None:
        self._choices = replace(self._choices, mode=value, picked="", family="")
        self.refresh()

    def find(self, value: str) -> None:
        found = self._on_map(clusters.sought(self.state.plan, value))
        picked = found[0] if found and self._choices.mode == "map" else ""
        self._choose(query=value, page=0, picked=picked, family="", fly=True)

    def point(self, text: str) -> None:
        """Pick a character on the map, or none."""
        self.state.picked = text
        self._choose(picked=text, family="", rows=FIRST_ROWS)

    def family(self, family: str) -> None:
        self._choose("details", family=family, rows=FIRST_ROWS)

    def pick(self, family: str, text: str) -> None:
        self.state.picked = text
        self._choose("details", family=family, picked=text, rows=FIRST_ROWS, fly=True)

    def more(self) -> None:
        self._choose("row", rows=self._choices.rows + MORE_ROWS)

    def close(self) -> None:
        self._choose("label")
        self._choices = replace(self._choices, family="")

    def choose(self, name: Literal["bond", "sort"], value: Any) -> None:
        self._choose(**{name: value}, page=0, family="")

    def turn(self, page: str) -> None:
        self._choose("status", page=int(page), family="")

    def group(self, value: str) -> None:
        """No grouping at all is the best order, and the link is shorter for saying so."""
        setting = SETTINGS["grouping"]
        grouping = setting.parse(value)
        algorithm = "families" if grouping else "best"
        grouping = grouping or setting.default
        study = self.state.study.with_settings(algorithm=algorithm, grouping=grouping)
        note = "Changed how closely families are grouped."
        self.state.change(note, study=study, quiet=True, group="grouping")

    def save_map(self, done: str = "0") -> None:
        from hanzi_order.charts.map_image import map_image

        plan, lessons = self.state.plan, min(int(done), len(self.state.plan.lessons))
        when = f"After lesson {plan.lessons[lessons - 1].label_number:,}" if lessons else "Today"
        title, subtitle = f"The characters of {plan.target.name}", f"{when}. Made by hanzi-order."
        palette, lang = Palette.of(self.state.dark), LANGUAGES[plan.target.script]
        data = map_image(self._chart, lessons, title, subtitle, palette, lang)
        self.state.download = Download("hanzi-order-map.svg", "image/svg+xml", data)

    def _draw_map(self) -> None:
        """A mark or a new order leaves the layout as it is, and with it the reader's zoom."""
        plan, palette, old = self.state.plan, Palette.of(self.state.dark), self.map
        layout = self._layout_of(plan.syllabus)
        if old is None or (old.layout, old.palette) != (layout, palette):
            new = MapPlot(layout, palette, self.render("map", looks=LOOKS), "clusters.point")
        else:
            new = old
        self._chart = character_map(plan, layout)
        new.show(self._chart, [lesson.label_number for lesson in plan.lessons])
        self.map, self._canvas.objects = new, [new.frame]

    def _render_grouping(self) -> str:
        plan, settings = self.state.plan, self.state.study.settings
        budget = min(settings.budget, plan.outline.effort_of())
        comparison = self._compare(plan.ordering)
        own, best = (comparison.balance(o, budget) for o in (settings.algorithm, "best"))
        return self.render("clusters_grouping", budget=budget, own=own, best=best)

    def _choose(self, reveal: str = "", fly: bool = False, **changes: Any) -> None:
        self._choices = replace(self._choices, **changes)
        self._show(reveal, fly)

    def _show(self, reveal: str = "", fly: bool = False) -> None:
        """`reveal` names what gets the focus. The picked "label" does when its details close."""
        choices = self._choices
        marked = clusters.sought(self.state.plan, choices.query)
        found = self._on_map(marked)
        shared = {"marked": marked, "reveal": reveal, "ring": ring}
        shared["first_new_row"] = choices.rows - MORE_ROWS
        self._heading.html = self.render("clusters", choices=choices, found=len(found))
        if choices.mode == "map":
            self._show_selection(found, fly, shared)
        else:
            self._show_list(marked, shared)

    def _show_selection(self, found: list[str], fly: bool, shared: dict[str, Any]) -> None:
        assert self.map
        picked = self._choices.picked if self._on_map([self._choices.picked]) else ""
        families = clusters.families_with(picked, self._all("any")) if picked else []
        chosen = (each for each in families if each.part == self._choices.family)
        family = next(chosen, families[0] if families else None)
        caption = self.render("map_caption", text=picked, family=family) if picked else ""
        linked = sorted(family.characters - {picked}) if family else ()
        self.map.select(picked, linked, found, caption, fly)
        if family:
            choices = replace(self._choices, family=family.part)
            shared |= {"choices": choices, "family": family, "families": families}
        self._page.html = self.render("map_family", **shared) if family else ""

    def _show_list(self, marked: Collection[str], shared: dict[str, Any]) -> None:
        choices = self._choices
        bond = choices.bond or ("sound" if clusters.to_learn(self._all("sound")) else "any")
        families = clusters.to_learn(self._all(bond))
        if choices.sort == "biggest":
            families = clusters.biggest_first(families)
        if choices.query.strip():
            families = [each for each in families if not each.characters.isdisjoint(marked)]
        pages = range(0, len(families), PAGE)
        page = max(0, min(choices.page, len(pages) - 1))
        self._page.html = self.render(
            "clusters_list",
            choices=replace(choices, bond=bond, page=page),
            count=len(families),
            pages=pages,
            families=families[page * PAGE : (page + 1) * PAGE],
            **shared,
        )

    def _all(self, bond: Bond) -> list[Family]:
        return self._families(self.state.plan)(bond)

    def _on_map(self, items: Collection[str]) -> list[str]:
        """Those that are characters on the map, or else the characters of those that are words."""
        shapes = self.state.plan.syllabus.shapes
        drawn = [item for item in items if item in shapes and shapes[item].kind != "word"]
        spelled = [part for item in items if item in shapes for part in shapes[item].parts]
        return list(dict.fromkeys(drawn or spelled))
