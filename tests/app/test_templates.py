"""mypy doesn't read templates, and a rare branch of one may be drawn by no other test."""

import re
from pathlib import Path

import pytest

import app

CHAINS = {
    chain
    for file in Path(app.__file__).with_name("templates").glob("*.html")
    for code in re.findall(r"{[{%].*?[%}]}", file.read_text(encoding="utf-8"), re.DOTALL)
    for chain in re.findall(r"""(?<![\w."'])(?:plan|state|study|agenda)(?:\.[a-z_]+)+""", code)
}


@pytest.fixture
def roots(profile):
    state = profile.open("?target=hsk2:1").state
    return {"state": state, "plan": state.plan, "study": state.study, "agenda": state.agenda()}


def exists(chain, roots):
    root, *names = chain.split(".")
    value = roots[root]
    for name in names:
        if value is not None and not hasattr(value, name):
            return False
        value = getattr(value, name, None)
    return True


def test_every_attribute_that_a_template_reads_of_the_plan_or_the_state_exists(roots):
    assert len(CHAINS) > 50
    assert [chain for chain in sorted(CHAINS) if not exists(chain, roots)] == []
