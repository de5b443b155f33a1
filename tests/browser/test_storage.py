"""IndexedDB: what earlier versions left in it, and the ways in which it fails."""

import json
from pathlib import Path

from playwright.sync_api import expect

from hanzi_order.planning.planner import Planner
from tests.browser.driving import alert, backup_of, click, go_to, mark, ready, shown, upload
from tests.stored.everything import EVERYTHING, STORED, as_one_study
from tests.stored.everything_2 import LEARNER, STUDY

DATABASE = Path(__file__).with_name("database.js").read_text(encoding="utf-8")


def in_database(page, version, **changes):
    """Put `changes` into the stores of that name, and give what `records` then holds."""
    name = {1: "hanzi-order:", 2: "hanzi-order-2:"}[version]
    return page.evaluate(DATABASE, [name, changes])


def test_the_frozen_link_backup_and_storage_of_version_1_open(open_page, lexicon):
    plan = Planner(lexicon).plan(EVERYTHING).outline.ids[:15]
    page = open_page((STORED / "link-v1.txt").read_text(encoding="utf-8").strip())
    assert (shown(page), alert(page)) == (plan, "")

    old = json.loads((STORED / "storage-v1.json").read_bytes())
    lists = {key: {"text": text} for key, text in old["lists"].items()}
    in_database(page, 1, records=old["records"], lists=lists)
    page.goto(page.url.partition("?")[0])
    backup = backup_of(ready(page))
    assert as_one_study(backup.study, backup.learner) == EVERYTHING
    # A tab of version 1 refuses to save into a database of a higher version.
    assert in_database(page, 1) == {"version": 2}
    page.reload()
    assert (shown(go_to(ready(page), "Order")), alert(page)) == (plan, "")

    page.on("dialog", lambda dialog: dialog.accept())
    click(go_to(page, "Your data"), "Erase everything")
    assert shown(upload(page, STORED / "backup-v1.json", "backup")) == plan


def test_the_frozen_backup_and_storage_of_version_2_open(open_page):
    page, old = open_page(), json.loads((STORED / "storage-v2.json").read_bytes())
    lists = {key: {"text": text} for key, text in old["lists"].items()}
    in_database(page, 2, about=old["about"], records=old["records"], lists=lists)
    page.goto(page.url.partition("?")[0])
    for _ in range(2):
        backup = backup_of(ready(page))
        assert (backup.study, backup.learner, alert(page)) == (STUDY, LEARNER, "")
        assert "log:phone.0" not in in_database(page, 2)
        page.reload()
    backup = backup_of(upload(open_page(), STORED / "backup-v2.json", "backup"))
    assert (backup.study, backup.learner) == (STUDY, LEARNER)


def test_a_book_that_does_not_fit_holds_up_no_other_write(open_page):
    no_room_for_lists = """
        const put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = function (...given) {
            if (this.name === "lists") throw new DOMException("", "QuotaExceededError");
            return put.apply(this, given);
        };"""
    page = open_page("?target=hsk2:1", init_script=no_room_for_lists)
    assert "storage is full" in alert(upload(page, "我 你 猫 狗".encode()))
    assert "still not saved" in alert(mark(page, "你"))
    assert "mark:你" in in_database(page, 2)
    for _ in range(2):
        page.keyboard.press("Control+z")
    assert alert(mark(ready(page), "我")) == ""
    page.reload()
    backup = backup_of(ready(page))
    assert (backup.learner.marks, alert(page)) == ({"我": "known"}, "")
    assert list(map(str, backup.study.targets)) == ["hsk2:1"]


def test_storage_that_is_cleared_under_the_open_page_is_filled_again(open_page):
    page = mark(upload(open_page(), "我 你 猫 狗".encode()), "你")
    before = backup_of(page)
    origin = page.evaluate("location.origin")
    clearing = {"origin": origin, "storageTypes": "indexeddb"}
    page.context.new_cdp_session(page).send("Storage.clearDataForOrigin", clearing)
    expect(page.get_by_role("alert")).to_contain_text("storage was cleared", timeout=60_000)
    ready(page).reload()
    after = backup_of(ready(page))
    assert (after.study, after.learner, alert(page)) == (before.study, before.learner, "")


def test_storage_that_fails_loses_no_mark(open_page):
    keep_connections = """
        const transaction = IDBDatabase.prototype.transaction;
        IDBDatabase.prototype.transaction = function (...given) {
            window.connection = this;
            return transaction.apply(this, given);
        };"""
    page = mark(open_page("?target=hsk2:1", init_script=keep_connections), "我")
    page.evaluate("connection.close()")
    assert alert(mark(page, "的")) == ""
    before = in_database(page, 2)
    assert {"mark:我", "mark:的"} <= before.keys()

    page.evaluate("""() => {
        window.put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); };
    }""")
    assert "storage is full" in alert(mark(page, "不"))
    assert in_database(page, 2) == before
    page.evaluate("() => { IDBObjectStore.prototype.put = window.put; }")
    assert {"mark:不", "mark:了"} <= in_database(mark(page, "了"), 2).keys()

    newer = in_database(page, 2, about={"version": 4})
    assert "newer version" in alert(mark(page, "你"))
    page.reload()
    assert "newer version" in alert(ready(page))
    assert in_database(page, 2) == newer


def test_blocked_storage_gets_a_message_and_the_page_still_works(open_page):
    block = "indexedDB.open = () => { throw new DOMException('', 'SecurityError'); }"
    page = open_page("?target=hsk2:1", init_script=block)
    assert "blocks storage" in alert(page)
    assert "我" not in shown(mark(page, "我"))
    assert backup_of(page).learner.marks == {"我": "known"}
