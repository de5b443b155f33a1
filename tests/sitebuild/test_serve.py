import gzip
from contextlib import closing
from http.client import HTTPConnection

import pytest

from sitebuild.paths import write
from sitebuild.serve import SiteServer


@pytest.fixture
def get(tmp_path):
    write(tmp_path / "site" / "index.html", "<p>序</p>")
    write(tmp_path / "beside.txt", "not part of the site")
    server = SiteServer({"/a/b/": tmp_path / "site"})

    def get(path, **headers):
        with closing(HTTPConnection(*server.server_address)) as connection:
            connection.request("GET", path, headers=headers)
            response = connection.getresponse()
            return response.status, response.headers, response.read()

    with server.running():
        yield get


def test_text_is_gzipped_for_those_who_ask(get):
    assert get("/a/b/?target=x")[2].decode() == "<p>序</p>"
    assert gzip.decompress(get("/a/b/", **{"Accept-Encoding": "gzip"})[2]).decode() == "<p>序</p>"


def test_an_unchanged_file_is_not_sent_again(get):
    status, _, body = get("/a/b/", **{"If-None-Match": get("/a/b/")[1]["ETag"]})
    assert (status, body) == (304, b"")


def test_the_sub_path_without_its_slash_leads_to_the_site(get):
    status, headers, _ = get("/a/b?target=x")
    assert (status, headers["Location"]) == (301, "/a/b/?target=x")


@pytest.mark.parametrize("path", ["/", "/a/b/nothing", "/a/b/../beside.txt", "/a/b/%00"])
def test_only_the_site_is_served(get, path):
    assert get(path)[0] == 404
