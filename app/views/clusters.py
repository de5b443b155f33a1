"""The plan's characters as a map or as a list of families, and the control that groups them."""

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
from hanzi_order.charts.map import LOOKS, Layout
from hanzi_order.charts.palette import Palette
from hanzi_order.charts.ring import ring
from hanzi_order.language.terms import LANGUAGES
from hanzi_order.settings import SETTINGS

PAGE = 12
FIRST_ROWS, MORE_ROWS = 8, 60
WIDE_ASPECT, NARROW_ASPECT = 3.1, 1.15
"""The map's width against its height. Its ragged coast makes it a little less flat than this."""
BONDS: dict[Bond, str] = {"meaning": "Meaning", "sound": "Sound", "any": "Any part"}


@dataclass(frozen=True)
class Choices:
    mode: Literal["map", "list"] = "map"
    picked: str = ""
    """The page's pick as this view last showed it: a word, a character, a part or nothing."""
    within: str = ""
    """The list is narrowed to this pick's families. A pick in the list itself leaves it alone."""
    family: str = ""
    """The part whose family is shown for the picked character."""
    rows: int = FIRST_ROWS
    bond: Bond | None = None
    """None until the learner chooses."""
    sort: Literal["biggest", "soonest"] = "biggest"
    page: int = 0


class ClustersView(Pane):
    def build(self) -> list[Any]:
        self._choices = Choices()
        self._compare = remember_last(lambda _ordering: Comparison(self.state.plan))
        self._families = remember_last(lambda plan: cache(partial(clusters.families_of, plan)))
        self._layouts = remember_last(lambda _syllabus: cache(self._lay_out))
        self.map: MapPlot | None = None
        self._heading, self._canvas = Fragment(), stack()
        self._grouping, self._page = Fragment(), GuidedFragment()
        return [self._heading, self._canvas, self._grouping, self._page]

    def depends_on(self) -> tuple[object, ...]:
        return *super().depends_on(), self.state.wide

    def refresh(self) -> None:
        is_map, old = self._choices.mode == "map", self.map
        if is_map:
            self._draw_map()
        self._canvas.visible = is_map
        self._grouping.html = "" if is_map else self._render_grouping()
        self._show(fly=self.map is not old)

    def show_picked(self, text: str) -> None:
        if text != self._choices.picked:
            self._follow(text, fly=True)

    def mode(self, value: Literal["map", "list"]) -> None:
        self._choices = replace(self._choices, mode=value, family="")
        self.refresh()

    def point(self, text: str) -> None:
        """Pick a character on the map, or none."""
        # Zoomed out on a whole word, the reader would not see what lies around its character.
        is_of_word = text in clusters.characters_in(self.state.plan, self._choices.picked)
        self.state.picked = text
        self._follow(text, fly=is_of_word and text != self._choices.picked)

    def show_all(self) -> None:
        self._choose("status", within="", page=0, family="")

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
        self._choices = replace(self._choices, **{name: value}, page=0, family="")
        self.refresh()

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
        title = f"The characters of {plan.target.name}, by {BONDS[self._bond].lower()}"
        subtitle = f"{when}. Made by hanzi-order."
        palette, lang = Palette.of(self.state.dark), LANGUAGES[plan.target.script]
        data = map_image(self._chart, lessons, title, subtitle, palette, lang)
        self.state.download = Download("hanzi-order-map.svg", "image/svg+xml", data)

    @property
    def _has_own_network(self) -> bool:
        """Such a network gives no roles to the parts in which it differs from the shipped one."""
        return self.state.study.settings.network == "own"

    @property
    def _bond(self) -> Bond:
        return self._choices.bond or ("any" if self._has_own_network else "meaning")

    def _lay_out(self, bond: Bond, wide: bool) -> Layout:
        return lay_out(self.state.plan, bond, WIDE_ASPECT if wide else NARROW_ASPECT)

    def _draw_map(self) -> None:
        """A mark or a new order leaves the layout as it is, and with it the reader's zoom."""
        plan, palette, old = self.state.plan, Palette.of(self.state.dark), self.map
        layout = self._layouts(plan.syllabus)(self._bond, self.state.wide)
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

    def _follow(self, text: str, fly: bool) -> None:
        """Show a new pick, and leave the focus and the scrolling where they are."""
        self._choose(fly=fly, picked=text, within=text, page=0, family="", rows=FIRST_ROWS)

    def _choose(self, reveal: str = "", fly: bool = False, **changes: Any) -> None:
        self._choices = replace(self._choices, **changes)
        self._show(reveal, fly)

    def _show(self, reveal: str = "", fly: bool = False) -> None:
        """`reveal` names what gets the focus. The picked "label" does when its details close."""
        choices = replace(self._choices, bond=self._bond)
        offers_any = choices.mode == "list" or choices.bond == "any" or self._has_own_network
        bonds = {bond: name for bond, name in BONDS.items() if offers_any or bond != "any"}
        self._heading.html = self.render("clusters", choices=choices, bonds=bonds)
        shared = {"reveal": reveal, "ring": ring, "first_new_row": choices.rows - MORE_ROWS}
        if choices.mode == "map":
            self._show_selection(choices, fly, shared)
        else:
            self._show_list(choices, shared)

    def _show_selection(self, choices: Choices, fly: bool, shared: dict[str, Any]) -> None:
        """A word has its characters marked. One character also has lines to one of its families."""
        assert self.map
        text = choices.picked
        picked = clusters.characters_in(self.state.plan, text)
        families = clusters.families_with(text, self._all("any")) if picked == [text] else []
        chosen = (each for each in families if each.part == choices.family)
        family = next(chosen, families[0] if families else None)
        shown = {"text": text, "characters": picked, "family": family}
        caption = self.render("map_caption", **shown) if picked else ""
        linked = sorted(family.characters - {text}) if family else ()
        self.map.select(picked, linked, caption, fly)
        if family:
            choices = replace(choices, family=family.part)
            shared |= {"choices": choices, "family": family, "families": families, "marked": ()}
        self._page.html = self.render("map_family", **shared) if family else ""

    def _show_list(self, choices: Choices, shared: dict[str, Any]) -> None:
        families = clusters.to_learn(self._all(self._bond))
        if choices.sort == "biggest":
            families = clusters.biggest_first(families)
        if marked := clusters.characters_in(self.state.plan, choices.within):
            families = [each for each in families if not each.characters.isdisjoint(marked)]
        pages = range(0, len(families), PAGE)
        page = max(0, min(choices.page, len(pages) - 1))
        self._page.html = self.render(
            "clusters_list",
            choices=replace(choices, page=page),
            marked=marked,
            count=len(families),
            pages=pages,
            families=families[page * PAGE : (page + 1) * PAGE],
            **shared,
        )

    def _all(self, bond: Bond) -> list[Family]:
        return self._families(self.state.plan)(bond)
