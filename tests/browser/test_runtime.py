"""Starting, failing to start, working offline and updating."""

import json
import re
import shutil
import time

import pytest
from playwright.sync_api import expect

from sitebuild.paths import files_under
from sitebuild.release import Need, Release, add_service_worker
from tests.browser.driving import PHONE, choose_file, go_to, mark, ready, shown, upload

HAS_SNAPSHOT = """async () => {
  const name = (await caches.keys()).find((name) => name.includes("snapshot"));
  return name && (await (await caches.open(name)).keys()).some(({ url }) => url.endsWith("/list"));
}"""
DAMAGE = """async (pattern) => {
  let count = 0;
  for (const cache of await Promise.all((await caches.keys()).map((name) => caches.open(name)))) {
    for (const key of (await cache.keys()).filter(({ url }) => url.match(pattern))) {
      const response = await cache.match(key);
      const bytes = new Uint8Array(await response.arrayBuffer());
      bytes[bytes.length >> 1] ^= 1;
      await cache.put(key, new Response(bytes, response));
      count += 1;
    }
  }
  return count;
}"""
CACHED = """async () => {
  const lists = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
  return (await Promise.all(lists)).flat().map((request) => new URL(request.url).pathname);
}"""


@pytest.fixture
def own_site(site_folder, own_server, tmp_path):
    own_server.sites["/a/"] = shutil.copytree(site_folder, tmp_path / "site")
    return own_server.sites["/a/"]


def order(page):
    return page.locator(".order [data-item]").evaluate_all("all => all.map(e => e.dataset.item)")


def can_read(page):
    upload(page, "朋友\n学习")
    return "words.txt" in page.inner_text("#questions")


def until(page, condition):
    """Playwright's own waiting takes a promise for true."""
    deadline = time.monotonic() + 60
    while not page.evaluate(condition):
        assert time.monotonic() < deadline
        page.wait_for_timeout(100)


def wait_until_kept(page):
    page.wait_for_selector("html[data-offline=true]", state="attached")
    page.wait_for_function("() => navigator.serviceWorker.controller")


def assets_of(page):
    return page.get_attribute("html", "data-assets")


def next_release(site, folder):
    """The same site with other assets, and without the old ones, as a deployment leaves it."""
    old = re.search(r'data-assets="(.*?)"', (site / "index.html").read_text("utf-8"))[1]
    release = Release()
    for name, path in files_under(site):
        content = path.read_bytes()
        if name.endswith(".html"):
            content = content.replace(old.encode(), b"assets/next/")
        if name != "service-worker.js":
            need = Need.RARELY if "/strokes-" in name or name == "source.zip" else Need.START
            release.add(name.replace(old, "assets/next/"), content, need)
    add_service_worker(release)
    release.write(folder)
    return folder


@pytest.mark.parametrize("link", ["?target=hsk2025:1&course=yes&parts=shared", "?target=hsk2:3"])
def test_a_start_and_a_first_mark_fetch_only_the_start_packs(open_page, own_server, link):
    page = open_page(f"{own_server.origin}/a/{link}", **PHONE)
    mark(page, shown(page)[0])
    packs = {re.search(r"packs/([^.]+)", s.path)[1] for s in own_server.log if "packs/" in s.path}
    packs -= {"more-fsrs", "more-typing_extensions"}  # For the next start's Today, when at rest.
    assert packs == {"boot", "index", "python", "packages", "app"}
    assert sum(served.size for served in own_server.log) < 8e6


def test_the_start_packs_hold_none_of_the_large_packages_that_plots_need(site_folder):
    [index] = site_folder.glob("assets/packs/index.*.json")
    files = json.loads(index.read_text())["packages"]["files"]
    assert "panel/custom.pyc" in files
    assert not [f for f in files if f.startswith(("numpy/", "networkx/", "bokeh/plotting/"))]


def test_reading_can_be_cancelled_and_the_next_file_is_read(open_page):
    page = open_page()
    choose_file(page, "你好", name="cancelled.txt")
    page.click("#reading button")
    assert "cancelled.txt" not in ready(page).inner_text("#questions")
    assert can_read(page)


def test_a_second_start_comes_from_the_snapshot_unless_it_is_damaged(open_page):
    page = open_page()
    first, fetched = order(page), []
    page.context.on("request", lambda request: fetched.append(request.url))

    def start_again():
        until(page, HAS_SNAPSHOT)
        fetched.clear()
        page.reload()
        assert order(ready(page)) == first
        return any("packs/packages" in url for url in fetched)

    assert not start_again()
    page.evaluate(DAMAGE, "/snapshot/[0-9a-f]{16}")
    assert start_again()


def test_the_page_may_not_reach_another_origin(open_page, own_server, site_url):
    page = open_page("licences.txt", wait=False)
    fetch = "url => fetch(url, {mode: 'no-cors'}).then(() => 'fetched', () => 'refused')"
    assert page.evaluate(fetch, f"{own_server.origin}/a/") == "fetched"
    page.goto(site_url)
    assert page.evaluate(fetch, f"{own_server.origin}/a/") == "refused"
    open_page.problems.clear()


def test_after_one_visit_the_site_works_offline_and_nothing_came_twice(open_page, own_server):
    page = open_page(f"{own_server.origin}/a/", service_workers="allow")
    first = order(page)
    wait_until_kept(page)
    paths = [served.path for served in own_server.log]
    assert [path for path in set(paths) if paths.count(path) > 1] == []
    devtools = page.context.new_cdp_session(page)
    faults = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {fault["errorId"] for fault in faults} <= {"in-incognito"}

    devtools.send("Network.clearBrowserCache")
    own_server.log.clear()
    page.reload()
    open_page.wait_until_ready(page)
    assert {served.path for served in own_server.log} <= {"/a/service-worker.js"}
    assert order(page) == first

    assert page.evaluate(DAMAGE, r"/index\.html|/hsk2025-simplified\.|\.wasm") == 3
    own_server.log.clear()
    page.reload()
    assert order(ready(page)) == first
    assert len({served.path for served in own_server.log} - {"/a/service-worker.js"}) == 3

    own_server.sites.clear()
    page.context.set_offline(True)
    page.goto(f"{own_server.origin}/a/?target=hsk3:2&script=traditional&view=curve")
    open_page.wait_until_ready(page)
    expect(page.locator("canvas").first).to_be_attached()
    assert can_read(page)
    open_page.problems[:] = [p for p in open_page.problems if "service-worker.js" not in p]


def test_the_offline_copy_saves_data_and_is_retried_when_it_fails(open_page, own_server):
    own_server.missing = "more-numpy"
    saving = "Object.defineProperty(navigator, 'connection', { value: { saveData: true } })"
    address = f"{own_server.origin}/a/?target=hsk3:2"
    page = open_page(address, service_workers="allow", init_script=saving, **PHONE)
    page.wait_for_selector("html[data-offline=partly]", state="attached")
    assert sum(served.size for served in own_server.log) < 9e6
    assert any("/hsk3-simplified" in path for path in page.evaluate(CACHED))

    go_to(page, "Your data").get_by_role("button", name="Save the rest").click()
    status = page.locator("#offline-status")
    expect(status).to_contain_text("a download failed", timeout=60_000)
    own_server.missing = None
    expect(status).to_have_text("Ready for offline use.", timeout=60_000)
    open_page.problems.clear()


def test_an_update_waits_and_spares_old_tabs_and_other_copies(open_page, own_server, tmp_path):
    copy = open_page(f"{own_server.origin}/a/copy/", service_workers="allow")
    wait_until_kept(copy)
    page, old_tab = copy.context.new_page(), copy.context.new_page()
    page.goto(f"{own_server.origin}/a/")
    wait_until_kept(page)
    old = assets_of(page)

    own_server.sites["/a/"] = next_release(own_server.sites["/a/"], tmp_path)
    own_server.log.clear()
    page.evaluate("navigator.serviceWorker.getRegistration().then(r => r.update())")
    page.wait_for_selector("#update")
    assert not [served for served in own_server.log if "/packs/" in served.path]
    old_tab.goto(page.url)
    old_tab.wait_for_selector("#update")
    assert assets_of(old_tab) == old

    with page.expect_navigation():
        page.click("#update button")
    open_page.wait_until_ready(page)
    assert assets_of(page) == "assets/next/"
    # The server has lost the old reader, and the old tab has not yet used it.
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    assert can_read(old_tab)

    old_tab.close()
    page.goto("about:blank")
    page.goto(f"{own_server.origin}/a/")
    open_page.wait_until_ready(page)
    cached = page.evaluate(CACHED)
    assert f"/a/{old}main.js" not in cached
    assert f"/a/copy/{old}main.js" in cached


def flip_a_byte(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)


@pytest.mark.parametrize(
    ("file", "spoil", "reason"),
    [
        ("packs/packages.*", lambda path: path.unlink(), r"supply packages\.zst \(error 404\)"),
        ("pyodide.*.wasm", flip_a_byte, r"pyodide\.wasm is damaged"),
        ("bokeh.*.js", lambda path: path.unlink(), "the page's scripts"),
        ("*/runtime/dashboard-worker.js", lambda path: path.unlink(), "the planner's script"),
        ("*/actions.js", lambda path: path.unlink(), "the page's scripts"),
    ],
    ids=["missing pack", "damaged runtime", "missing script", "missing worker", "missing module"],
)
def test_a_failed_start_says_why_and_a_retry_works(
    open_page, own_server, own_site, file, spoil, reason
):
    [path] = (own_site / "assets").glob(file)
    intact = path.read_bytes()
    spoil(path)
    page = open_page(f"{own_server.origin}/a/", wait=False)
    page.wait_for_selector("html[data-state=error]", state="attached")
    expect(page.get_by_role("alert")).to_contain_text(re.compile(reason))

    path.write_bytes(intact)
    with page.expect_navigation():
        page.click("#retry")
    open_page.wait_until_ready(page)
    open_page.problems.clear()


@pytest.mark.parametrize(
    ("lacking", "advice"),
    [("WebAssembly", "cannot run WebAssembly"), ("DecompressionStream", "needs Safari 17")],
)
def test_a_browser_that_lacks_a_feature_is_told_what_it_needs(open_page, lacking, advice):
    page = open_page(wait=False, init_script=f"delete globalThis.{lacking}")
    page.wait_for_selector("html[data-state=error]", state="attached")
    expect(page.get_by_role("alert")).to_contain_text(advice)
    assert page.workers == []
