import pytest

from sitebuild.errors import BuildError
from sitebuild.manual import read_articles
from sitebuild.release import Release


@pytest.fixture
def render(tmp_path):
    def render(release=None, **pages):
        for name, text in pages.items():
            (tmp_path / f"{name}.md").write_text(text, "utf-8")
        return {article.name: article for article in read_articles(tmp_path, release or Release())}

    return render


def test_only_the_guide_the_method_and_the_credits_are_published(render):
    manual = "[a](method.md#size) [b](formats.md)"
    articles = render(manual=manual, method="# M", credits="# C", formats="# No")
    assert list(articles) == ["manual", "method", "credits"]
    assert '<a href="method.html#size">a</a> <a>b</a>' in articles["manual"].body


def test_a_link_to_what_the_site_lacks_becomes_text(render):
    body = render(manual="[code](../core/x.py) [web](https://example.org/a.md)")["manual"].body
    assert '<a>code</a> <a href="https://example.org/a.md">web</a>' in body


def test_headings_get_githubs_anchors(render):
    article = render(manual="# The `best` order, again\n## Use\n## Use")["manual"]
    assert article.title == "The best order, again"
    assert all(f'id="{x}"' in article.body for x in ("the-best-order-again", "use", "use-1"))


def test_chinese_text_carries_its_language_but_attributes_stay_whole(render):
    body = render(manual="# 照\n\nis 昭，灬 <b>")["manual"].body
    assert '<h1 id="照"><span lang="zh">照</span></h1>' in body
    assert 'is <span lang="zh">昭，灬</span> &lt;b&gt;' in body


def test_pictures_are_published(render, tmp_path):
    (tmp_path / "curve.svg").write_text("<svg/>")
    release = Release()
    body = render(release, manual="![A curve](curve.svg)")["manual"].body
    [url] = release.files
    assert f'src="{url}"' in body


def test_a_picture_from_elsewhere_stops_the_build(render):
    with pytest.raises(BuildError, match=r"manual\.md shows https://example\.org/a\.png"):
        render(manual="![](https://example.org/a.png)")
