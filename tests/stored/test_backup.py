import json
from pathlib import Path

import pytest

from hanzi_order.errors import InputError
from hanzi_order.stored.backup import read_backup, write_backup
from tests.stored.everything import EVERYTHING

FROZEN = Path(__file__).with_name("backup-v1.json")


def test_a_backup_holds_the_whole_study():
    assert read_backup(write_backup(EVERYTHING), "backup.json") == EVERYTHING


def test_the_frozen_backup_of_version_1_opens_whole():
    assert read_backup(FROZEN.read_bytes(), FROZEN.name) == EVERYTHING


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_backup_that_an_editor_has_saved_again_opens(encoding):
    text = json.dumps(json.loads(FROZEN.read_bytes()), indent=2, ensure_ascii=False)
    assert read_backup(text.replace("\n", "\r\n").encode(encoding), "backup.json") == EVERYTHING


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda data: data[:-20], "damaged or cut short"),
        (lambda data: data.replace(b'"version":1', b'"version":2'), "newer version"),
        (lambda data: data.replace(b'"partly"', b'"maybe"'), "damaged"),
        (lambda data: data.replace(b'"gamma"', b'"delta"'), "damaged"),
        (lambda data: b'{"a": 1}', "not a backup"),
    ],
)
def test_a_backup_that_cannot_be_opened_names_the_file_and_the_cause(change, cause):
    with pytest.raises(InputError, match=f"mine.json .*{cause}"):
        read_backup(change(FROZEN.read_bytes()), "mine.json")
