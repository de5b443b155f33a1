"""The paper's figures 2, 3 and 6 to 10, with our orders beside the published ones."""

from collections.abc import Callable, Mapping

from hanzi_order.replication.chart import COLOURS, INK, LIGHT, Axis, Figure, Plot, Point
from hanzi_order.replication.data import Route
from hanzi_order.replication.results import BUDGETS, HEISIG, YAN, Results
from hanzi_order.scheduling.ceiling import ceiling
from hanzi_order.scheduling.clustering import distances
from hanzi_order.scheduling.curve import learning_curve
from hanzi_order.scheduling.fixed import learn
from hanzi_order.scheduling.orders import arrange

_FIRST = 85
_COMPARED = ("best", "paper", "families", YAN, HEISIG, "frequency")
_BOX = (70, 70, 560, 360)
_COST = "Cumulative cost"
_SHARE = Axis("Share of usage, Λ", 1)


def parts_against_frequency(results: Results) -> Figure:
    tasks = results.characters
    # Positions go by falling frequency.
    commonest = [task for task in range(min(1000, len(tasks))) if tasks.values[task]]
    points = [(len(learn(task, tasks.parts, set())) - 1, tasks.values[task]) for task in commonest]
    figure = Figure("Figure 2. The 1,000 commonest characters are not the simplest", 680, 490)
    x = Axis("Distinct parts, at every depth", max((n for n, _ in points), default=0) + 0.5, -0.5)
    y = Axis("Frequency", 1, min((value for _, value in points), default=1) / 2, logarithmic=True)
    plot = Plot(figure, _BOX, x, y)
    for across, down in map(plot.place, points):
        figure.add("circle", cx=across, cy=down, r=3, fill=COLOURS[0], fill_opacity="0.25")
    return figure


def efficiency_at_a_budget(results: Results) -> Figure:
    route, budget = results.routes["paper"], BUDGETS[0]
    metrics = learning_curve(route.tasks, route.order).at(budget)
    figure = Figure(f"Figure 3. The paper's order, measured at a budget of {budget}", 680, 490)
    plot = Plot(figure, _BOX, Axis(_COST, 2 * budget), _SHARE)
    steps = _steps(route)
    paid = [point for point in steps if point[0] <= budget]
    plot.line([*paid, (budget, metrics.final), (budget, 0)], fill=LIGHT, fill_opacity="0.5")
    plot.line(steps, stroke=COLOURS[0], stroke_width=2)
    for name, height in ("Λf", metrics.final), ("⟨Λ⟩", metrics.integral):
        plot.line([(0, height), (budget, height)], stroke=INK, stroke_dasharray="5 3")
        across, down = plot.place((budget, height))
        figure.text(f"{name} = {height:.3f}", across + 8, down + 10)
    return figure


def first_characters(results: Results) -> Figure:
    title = f"Figure 6. The first {_FIRST} items; primitives are dark, the others blue"
    figure = Figure(title, 730, 560)
    for top, name in (64, "paper"), (314, "best"):
        route = results.routes[name]
        figure.text(name, 20, top, size=14)
        for place, task in enumerate(route.order[:_FIRST]):
            row, column = divmod(place, 17)
            colour = COLOURS[0] if route.tasks.parts[task] else INK
            x, y = 40 + 40 * column, top + 40 + 40 * row
            figure.text(route.tasks.ids[task], x, y, size=28, fill=colour, text_anchor="middle")
    return figure


def learning_curves(results: Results) -> Figure:
    bound = ceiling(results.characters)
    series = {name: _steps(results.routes[name]) for name in _COMPARED}
    series["ceiling"] = list(zip(bound.costs, bound.values, strict=True))
    figure = Figure("Figure 7. The learning curve of each order", 850, 940)
    Plot(figure, _BOX, Axis(_COST, 4000), _SHARE).lines(series)
    Plot(figure, (70, 520, 560, 360), Axis(f"{_COST}: the start", 500), _SHARE).lines(series)
    return figure


def first_frequencies(results: Results) -> Figure:
    title = (
        f"Figure 8. Frequencies of the first {_FIRST} items; primitives are dark, the others light"
    )
    figure = Figure(title, 760, 60 + 170 * len(_COMPARED))
    highest = max(results.characters.values) or 1
    for row, name in enumerate(_COMPARED):
        route = results.routes[name]
        box = (70, 70 + 170 * row, 660, 110)
        plot = Plot(figure, box, Axis("", _FIRST), Axis(name, highest))
        for place, task in enumerate(route.order[:_FIRST]):
            left, right, height = place + 0.1, place + 0.9, route.tasks.values[task]
            bar = [(left, 0.0), (left, height), (right, height), (right, 0.0)]
            plot.line(bar, fill=LIGHT if route.tasks.parts[task] else INK)
    return figure


def clustering(results: Results) -> Figure:
    routes = {name: results.routes[name] for name in _COMPARED}
    means = {name: distances(r.tasks, r.order).running_means() for name, r in routes.items()}
    figure = Figure("Figure 9. How near each order keeps related items", 850, 940)
    for measure, neighbour in enumerate(("the closest preceding part", "the closest sibling")):
        series = {
            name: [(n, mean) for n, mean in enumerate(both[measure], 1) if mean and n >= 250]
            for name, both in means.items()
        }
        highest = max((mean for points in series.values() for _, mean in points), default=1)
        x, y = Axis("Items learned", 4000), Axis(f"Mean distance to {neighbour}", highest)
        Plot(figure, (70, 70 + 450 * measure, 560, 360), x, y).lines(series)
    return figure


def characters_and_words(results: Results) -> Figure:
    networks = {"characters": results.characters, **results.word_sets}
    figure = Figure("Figure 10. The best order for characters and for words", 850, 490)
    series = {name: _steps(Route(t, arrange(t, "best"))) for name, t in networks.items()}
    Plot(figure, _BOX, Axis(_COST, 6000), _SHARE).lines(series)
    return figure


def _steps(route: Route) -> list[Point]:
    curve = learning_curve(route.tasks, route.order, charge=route.charge)
    points = [(0.0, 0.0)]
    for cost, value in zip(curve.costs, curve.values, strict=True):
        points += (cost, points[-1][1]), (cost, value)
    return points


FIGURES: Mapping[str, Callable[[Results], Figure]] = {
    "figure-02-parts-against-frequency.svg": parts_against_frequency,
    "figure-03-efficiency-at-a-budget.svg": efficiency_at_a_budget,
    "figure-06-first-characters.svg": first_characters,
    "figure-07-learning-curves.svg": learning_curves,
    "figure-08-first-frequencies.svg": first_frequencies,
    "figure-09-clustering.svg": clustering,
    "figure-10-characters-and-words.svg": characters_and_words,
}
