"""Starting, failing to start, working offline and updating."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from sitebuild.offline import add_service_worker
from sitebuild.paths import files_under
from sitebuild.release import Release
from sitebuild.serve import SiteServer

READ = """async ([text, abort]) => {
  const url = new URL(document.documentElement.dataset.assets + "runtime/reader.js", location);
  const signal = abort ? AbortSignal.timeout(1) : undefined;
  const { readFile } = await import(url);
  const request = { role: "targets", options: {} };
  return readFile(new File([text], "a/list.txt"), request, { signal }).catch(String);
}"""
CACHED = """async () => {
  const lists = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
  return (await Promise.all(lists)).flat().map((request) => new URL(request.url).pathname);
}"""
START = """async () => {
  const url = new URL(document.documentElement.dataset.assets + "runtime/engine.js", location);
  return (await import(url)).startEngine({}).started.catch((error) => error.message);
}"""


@pytest.fixture
def own_server(site_folder):
    """A server whose folders and log a test may change."""
    server = SiteServer({"/a/": site_folder, "/a/copy/": site_folder})
    with server.running():
        yield server


@pytest.fixture
def own_site(site_folder, own_server, tmp_path):
    own_server.sites["/a/"] = shutil.copytree(site_folder, tmp_path / "site")
    return own_server.sites["/a/"]


def order(page):
    return page.locator(".order [data-item]").evaluate_all("all => all.map(e => e.dataset.item)")


def can_read(page):
    return "list" in json.loads(page.evaluate(READ, ["朋友\n学习", False]))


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
            release.add(name.replace(old, "assets/next/"), content)
    release.optional = {name for name in release.files if "/strokes-" in name}
    add_service_worker(release)
    release.write(folder)
    return folder


@pytest.mark.parametrize("link", ["", "?target=hsk2:3"])
def test_a_start_and_a_first_mark_fetch_only_the_start_packs(open_page, own_server, link):
    page = open_page(f"{own_server.origin}/a/{link}")
    page.locator(".order [data-mark=known]").first.click()
    open_page.wait_until_ready(page)
    packs = {re.search(r"packs/([^.]+)", s.path)[1] for s in own_server.log if "packs/" in s.path}
    assert packs == {"boot", "index", "python", "packages", "app"}
    assert sum(served.size for served in own_server.log) < 10e6


def test_the_start_packs_hold_none_of_the_large_packages_that_plots_need(site_folder):
    [index] = site_folder.glob("assets/packs/index.*.json")
    files = json.loads(index.read_text())["packages"]
    assert "panel/custom.pyc" in files
    assert not [f for f in files if f.startswith(("numpy/", "networkx/", "bokeh/plotting/"))]


def test_modules_that_cannot_be_fetched_give_a_message_and_come_later(open_page, own_server):
    page = open_page(f"{own_server.origin}/a/")
    folder = own_server.sites.pop("/a/")
    page.click("[data-view=curve]")
    expect(page.get_by_role("alert")).to_contain_text("could not be downloaded", timeout=30_000)
    own_server.sites["/a/"] = folder
    open_page.problems.clear()
    page.click("[data-view=curve]")
    page.wait_for_selector("canvas")


def test_reading_can_be_cancelled_and_the_next_file_is_read(open_page):
    page = open_page()
    assert page.evaluate(READ, ["你好", True]).startswith("TimeoutError")
    assert can_read(page)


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

    own_server.sites.clear()
    page.context.set_offline(True)
    page.goto(f"{own_server.origin}/a/?target=hsk3:2&script=traditional&view=curve")
    open_page.wait_until_ready(page)
    expect(page.locator("canvas").first).to_be_attached()
    assert can_read(page)
    open_page.problems[:] = [p for p in open_page.problems if "service-worker.js" not in p]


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


def test_a_browser_without_webassembly_is_told_so(open_page):
    page = open_page(wait=False, init_script="delete globalThis.WebAssembly")
    page.wait_for_selector("html[data-state=error]", state="attached")
    assert "cannot run WebAssembly" in page.evaluate(START)
    expect(page.get_by_role("alert")).to_contain_text("cannot run WebAssembly")
