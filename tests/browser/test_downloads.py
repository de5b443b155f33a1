"""Downloads that stall or fail."""

from playwright.sync_api import expect

from tests.browser.driving import PHONE, alert, choose_file, go_to, open_setup, ready, shown, upload

PATIENCE = {"timeout": 60_000}


def mark(page, text):
    """Waits for the row to go, and not for the page, which is busy while it downloads."""
    page.wait_for_timeout(500)  # A tap that follows sooner would count as a double tap.
    row = page.locator(f".order [data-item={text}]")
    row.locator(".gloss").click()
    row.locator("[data-mark=known]").click()
    expect(row).to_have_count(0, **PATIENCE)


def test_marks_are_shown_and_saved_while_downloads_stall(open_page, own_server):
    page = open_page(f"{own_server.origin}/a/")
    own_server.stalled = "glosses-simplified-tail"
    choose_file(page, "人\n大\n口\n饕餮")
    rare = page.locator(".order [data-item=饕餮]")
    expect(rare).to_contain_text("…", **PATIENCE)
    mark(page, "人")
    mark(page, "口")
    expect(page.locator("#downloading")).to_be_visible()

    assert "could not be downloaded" in alert(ready(page))
    own_server.stalled = None
    mark(page, "大")
    expect(ready(page).locator(".order [data-item=饕餮]")).to_contain_text("tāo")
    page.reload()
    assert {"人", "大", "口", "饕餮"} & set(shown(ready(page), 40)) == {"饕餮"}
    open_page.problems.clear()


def test_a_choice_that_waits_for_a_file_is_made_later_unless_another_replaces_it(
    open_page, own_server
):
    page = open_page(f"{own_server.origin}/a/?target=hsk2025:2")
    own_server.stalled = "/hsk3-"
    open_setup(page).select_option("#targets-edition", "hsk3")
    page.keyboard.press("Escape")
    mark(page, shown(page)[0])
    own_server.stalled = None
    assert "target=hsk3:" in ready(page).url

    own_server.stalled = "/hsk2-"
    open_setup(page).select_option("#targets-edition", "hsk2")
    page.wait_for_selector("#downloading")
    page.select_option("#targets-edition", "hsk2025")
    own_server.stalled = None
    assert "target=hsk2025:" in ready(page).url


def test_a_view_that_cannot_be_fetched_gives_an_alert_and_comes_later(open_page, own_server):
    page = open_page(f"{own_server.origin}/a/?target=hsk2:1", **PHONE)
    warnings = []
    page.context.on("console", lambda message: warnings.append(message.text))
    own_server.missing = "more-bokeh"
    assert "could not be downloaded" in alert(go_to(page, "Curve"))
    own_server.missing = None
    go_to(page, "Curve").wait_for_selector("canvas")
    open_page.problems.clear()

    upload(page, "朋友\n学习")
    for view in ("Today", "Read", "Order", "Curve", "Clusters", "Compare orders", "Your data"):
        assert alert(go_to(page, view)) == ""
    assert [text for text in warnings if "holds up the dashboard" in text] == []


def test_a_stalled_start_and_a_stalled_reader_end_with_a_message(open_page, own_server):
    reading = open_page(f"{own_server.origin}/a/")
    own_server.stalled = "-worker.js"
    choose_file(reading, "朋友")
    starting = open_page(f"{own_server.origin}/a/", wait=False)
    assert "Could not load the file reader" in alert(ready(reading))
    expect(starting.locator("#retry")).to_be_visible(**PATIENCE)

    own_server.stalled = None
    assert "朋友" in shown(upload(reading, "朋友"))
    open_page.problems.clear()
