"""What a learner does on the page, each step waiting until the page is ready again."""

from pathlib import Path

from hanzi_order.stored.backup import read_backup

SAMPLES = Path(__file__).parents[1] / "samples"
CLIPBOARD = ["clipboard-read", "clipboard-write"]
PHONE = {"viewport": {"width": 390, "height": 760}, "has_touch": True, "is_mobile": True}
COURSE = {"course": True, "parts": "shared"}
"""The settings of a plan that is started on the page."""


def ready(page):
    page.wait_for_selector("html[data-state=ready]", state="attached")
    return page


def shown(page, count=15):
    """The first items of the order that are on the page."""
    rows = page.locator(".order [data-item]")
    return rows.evaluate_all("rows => rows.map(row => row.dataset.item)")[:count]


def first_ids(plan, count=15):
    """The first items that have a card, which are those with a row in the order."""
    return [item.id for item in plan.items if item.card][:count]


def click(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.click()
    return ready(page)


def close_dialogs(page):
    while page.locator("dialog[open]").count():
        page.locator("dialog[open] .sheet-bar [data-close]").last.click()
    page.wait_for_selector("main > .messages", state="attached")  # They move at the `close` event.
    return ready(page)


def go_to(page, name):
    """A place, an entry of the menu, or one of the plan's three views, also on a wide screen."""
    close_dialogs(page)
    if name in ("Today", "Read", "Plan"):
        page.locator("nav.places").get_by_role("button", name=name).click()
    elif name in ("Your data", "Compare orders"):
        click(click(page, "Menu"), name)
    else:
        go_to(page, "Plan").locator(f".pane-switch [data-view={name.lower()}]").dispatch_event(
            "click"
        )
    return ready(page)


def open_setup(page):
    """The dialog under the plan's name."""
    if not page.locator("#setup[open]").count():
        close_dialogs(page).locator(".plan-name").click()
    return ready(page)


def mark(page, text, kind="known", wait=True):
    row = page.locator(f".order [data-item={text}]")
    row.locator(".gloss").click()
    row.locator(f"[data-mark={kind}]").click()
    return ready(page) if wait else page


def unfold(page, summary):
    fold = page.locator("summary", has_text=summary).first
    if not fold.evaluate("summary => summary.parentElement.open"):
        fold.click()


def choose_file(page, content, role="target", name="words.txt"):
    """`content` is a path, a list of paths, or the text or bytes of a file."""
    if isinstance(content, str | bytes):
        data = content.encode() if isinstance(content, str) else content
        content = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
    page.locator(f".{role}-upload input[type=file]").set_input_files(content)


def upload(page, content, role="target", name="words.txt"):
    choose_file(page, content, role, name)
    return ready(page)


def set_setting(page, keyword, value):
    unfold(open_setup(page), "Settings")
    unfold(page, "Advanced")
    control = page.locator(f"#settings [data-name={keyword}]")
    if isinstance(value, bool):
        control.set_checked(value)
    elif isinstance(value, str):
        control.select_option(value)
    else:
        control.fill(str(value))
        control.press("Enter")
    return close_dialogs(ready(page))


def download(page, name):
    with page.expect_download() as started:
        click(page, name)
    return Path(started.value.path())


def backup_file(page):
    """It comes back to the view that was open."""
    file = download(go_to(page, "Your data"), "Download a backup")
    step_in_history(page, -1)
    return file


def backup_of(page):
    return read_backup(backup_file(page).read_bytes(), "backup")


def another_tab(page, address=""):
    tab = page.context.new_page()
    tab.goto(page.url.partition("?")[0] + address)
    return ready(tab)


def copy_link(page):
    if not page.locator("#share[open]").count():
        click(close_dialogs(page), "Share")
    click(page, "Copy link").get_by_text("The link is copied.").wait_for()
    return close_dialogs(page).evaluate("navigator.clipboard.readText()")


def alert(page):
    return " ".join(page.get_by_role("alert").all_inner_texts())


def step_in_history(page, steps):
    page.evaluate(
        """steps => new Promise(done => {
            addEventListener("popstate", done, { once: true });
            history.go(steps);
        })""",
        steps,
    )
    return ready(page)


def drawn(page, name):
    """A plot's data. It is found through the views, since the document keeps old models a while."""
    return page.evaluate(
        """name => [...Bokeh.index.all_views()]
            .map(view => view.model.data_source)
            .filter(source => source?.name === name)
            .map(source => ({ ...source.data, id: source.id }))""",
        name,
    ).pop()


def drawn_curve(page, name="Use covered"):
    curve = drawn(page, name)
    return list(zip(curve["x"], curve["y"], strict=True))
