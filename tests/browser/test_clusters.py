"""The list of a plan's families, and the slider that keeps them together."""

from itertools import combinations

import pytest

import hanzi_order
from hanzi_order.analysis.clusters import biggest_first, families_of, to_learn
from hanzi_order.scheduling.clustering import distances
from hanzi_order.wording import effort
from tests.browser.driving import click, ready, unfold

TARGET, KNOWN = "hsk2:1-6", "hsk2:1"


@pytest.fixture(scope="module")
def shared_page(open_shared_page):
    return open_shared_page(f"?target={TARGET}&known={KNOWN}&view=clusters", has_touch=True)


@pytest.fixture
def page(shared_page):
    shared_page.set_viewport_size({"width": 1280, "height": 800})
    if shared_page.get_by_role("button", name="List", exact=True).count():
        click(shared_page, "List")
    pick_elsewhere(shared_page, "")
    for choice in ("Sound", "Biggest"):
        click(shared_page, choice)
    return shared_page


@pytest.fixture(scope="module")
def plan():
    return hanzi_order.plan(TARGET, known=KNOWN)


def pick_elsewhere(page, text):
    """What a row of the order sends."""
    page.evaluate("text => shell.send({ action: 'plan.pick', text })", text)
    return ready(page)


def shown_families(page):
    """Each family's part, with the labels of its members."""
    texts = "f => [...f.querySelectorAll('.part, .member')].map(label => label.dataset.text)"
    return page.locator(".family").evaluate_all(f"families => families.map({texts})")


def label_boxes(page):
    """Each label's box, grown to hold its text if that spills out."""
    return page.locator(".clusters .label").evaluate_all(
        """labels => labels.map(label => {
            const text = document.createRange();
            text.selectNodeContents(label);
            const [box, ink] = [label.getBoundingClientRect(), text.getBoundingClientRect()];
            return {
                left: Math.min(box.left, ink.left), right: Math.max(box.right, ink.right),
                top: box.top, bottom: box.bottom, side: box.width,
            };
        })"""
    )


def overlap(one, other):
    across = min(one["right"], other["right"]) - max(one["left"], other["left"])
    down = min(one["bottom"], other["bottom"]) - max(one["top"], other["top"])
    return min(across, down) > 0.1


def test_it_shows_the_core_s_families_a_page_at_a_time(page, plan):
    soonest = to_learn(families_of(plan, "sound"))

    def listed(families):
        return [[each.part, *each.members, *each.known] for each in families]

    assert shown_families(page) == listed(biggest_first(soonest)[:12])
    assert shown_families(click(page, "Next")) == listed(biggest_first(soonest)[12:24])
    assert shown_families(click(page, "Soonest")) == listed(soonest[:12])
    assert f"{len(soonest)} families" in page.locator("#clusters-status").inner_text()


@pytest.mark.parametrize(("bond", "first"), [("Sound", "Soonest"), ("Meaning", "Biggest")])
def test_labels_never_overlap_and_stay_large(page, bond, first):
    for choice in (bond, first):
        click(page, choice)
    page.locator(".family .member").first.click()
    assert ready(page).locator(".ring .member").count() > 1
    for width in (320, 360, 600, 900, 1280):
        page.set_viewport_size({"width": width, "height": 800})
        # Panel sizes its components in the next frames.
        page.evaluate("new Promise(go => requestAnimationFrame(() => requestAnimationFrame(go)))")
        boxes = label_boxes(page)
        assert len(boxes) >= 36
        assert not [pair for pair in combinations(boxes, 2) if overlap(*pair)]
        assert min(box["side"] for box in boxes) >= (40 if width >= 360 else 36)
        assert max(box["right"] for box in boxes) <= width
        assert page.locator(".families").evaluate("list => list.scrollWidth <= list.clientWidth")


@pytest.mark.parametrize("means", ["mouse", "touch", "keyboard"])
def test_picking_a_character_shows_its_family_and_its_place(page, plan, means):
    family = biggest_first(families_of(plan, "sound"))[2]
    text = family.members[1]
    label = page.locator(f"#label-{family.part}-{text}")
    {"mouse": label.click, "touch": label.tap, "keyboard": lambda: label.press("Enter")}[means]()
    details = ready(page).locator("#family-details:focus")
    place = plan.outline.positions[text]
    sentence = (
        f"Card {place + 1:,} of {len(plan.outline.ids):,}, in lesson {plan.item(text).lesson}."
    )
    assert details.locator(".place").text_content().split() == sentence.split()
    rows = details.locator("li").all_inner_texts()
    for member, row in zip(family.members, rows, strict=False):
        item = plan.item(member)
        expected = (
            f"{member} {item.reading} {item.meaning} card {plan.outline.positions[member] + 1:,}"
        )
        assert row.split() == expected.split()
    assert len(rows) == min(8, len(family.everyone))
    details.get_by_role("button", name="Close").press("Enter")
    assert ready(page).locator("#family-details").count() == 0
    assert label.evaluate("label => label.matches(':focus')")


def test_a_late_member_of_a_large_family_is_found_and_leads_to_its_card(page, plan):
    water = next(each for each in families_of(plan, "meaning") if each.part == "水")
    last = water.members[-1]
    pick_elsewhere(click(page, "Meaning"), last)
    ready(page).locator(f"#label-水-{last}").click()
    assert "水 氵" in ready(page).locator("#family-水").inner_text()
    while page.get_by_role("button", name="Show more").count():
        page.get_by_role("button", name="Show more").click()
        ready(page)
    assert page.locator(".relatives .glyph").all_inner_texts() == [*water.members, *water.known]
    assert last in click(page, "Open its card").get_by_role("dialog").inner_text()
    page.keyboard.press("Escape")
    ready(page)


def test_a_pick_without_a_family_says_so_and_leads_back_to_all(page):
    pick_elsewhere(page, "水").get_by_text("No family of").wait_for()
    assert shown_families(page) == []
    assert len(shown_families(click(page, "Show all families"))) == 12


def test_the_slider_regroups_the_plan_and_shows_the_price(page, plan):
    unfold(page, "Learn families together")
    page.locator("#grouping").fill("0.8")
    assert "algorithm=families&grouping=0.8" in ready(page).url
    plans = hanzi_order.plan(TARGET, known=KNOWN, algorithm="families", grouping=0.8), plan
    shares = [round(100 * each.at(500).integral, 2) for each in plans]
    gaps = [distances(each.ordering.remainder.tasks, each.ordering.order) for each in plans]
    early = [found.means(each.at(500).count) for found, each in zip(gaps, plans, strict=True)]
    means = [*zip(*early, strict=True), *zip(*(found.means() for found in gaps), strict=True)]
    assert page.locator(".grouping td").all_inner_texts() == [
        *(f"{share:.2f}%" for share in shares),
        *(effort(mean) for pair in means for mean in pair),
    ]
    assert f"{shares[1] - shares[0]:.2f} percentage points" in page.inner_text(".grouping")
    page.locator("#grouping").fill("0")
    assert "algorithm" not in ready(page).url
