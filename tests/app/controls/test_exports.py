import re


def categories(tab, first, last):
    tab.do("lessons.export", format="pleco", first=first, last=last)
    return re.findall(r"/Lesson (\d+)", tab.downloads[-1].decode())


def test_the_next_export_goes_on_from_the_last_even_after_a_reload(profile):
    tab = profile.open("?target=hsk2:1&view=lessons")
    assert categories(tab, "1", "2") == categories(tab, "1", "2") == ["001", "002"]
    plan = tab.state.plan
    for item in plan.outline.ids[: plan.lessons[1].stop]:
        tab.mark(item)
    assert categories(tab.reload(), "1", "2") == ["003", "004"]


def test_an_anki_export_gives_its_advice(profile):
    tab = profile.open("?target=hsk2:1").do("exports.plan", format="apkg")
    assert "Don&#39;t delete notes" in tab.region("note")
    assert tab.state.study.exported["apkg"].position == len(tab.state.plan.outline.ids)
