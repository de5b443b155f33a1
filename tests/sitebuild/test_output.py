import pytest

from sitebuild import assemble
from sitebuild.errors import BuildError
from sitebuild.output import build_site
from sitebuild.release import Release


def test_a_folder_of_other_files_is_never_replaced(tmp_path):
    (tmp_path / "thesis.txt").write_text("mine")
    with pytest.raises(BuildError, match="new or empty folder"):
        build_site(tmp_path)
    assert (tmp_path / "thesis.txt").read_text() == "mine"


def test_a_site_is_replaced_whole_and_only_when_out_of_date(tmp_path, monkeypatch):
    site = tmp_path / "site"
    releases = iter([Release({"old.html": b""}), Release({"new.html": b""})])
    monkeypatch.setattr(assemble, "assemble", lambda quick: next(releases))
    assert build_site(site, quick=True)
    assert build_site(site)
    assert not build_site(site)
    assert [path.name for path in tmp_path.rglob("*.html")] == ["new.html"]
