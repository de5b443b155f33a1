from hanzi_order import plan
from hanzi_order.planning.handing_out import all_lessons
from hanzi_order.writers.rows import parts_of, rows_of


def test_a_hint_warns_of_a_changed_sound_or_shape():
    level = plan("hsk2:1")
    hints = {
        (item.id, part.text): part.hint for item in level.items for part in parts_of(level, item)
    }
    assert hints["想", "相"] == "xiāng, for the sound"
    assert hints["的", "勺"] == "sháo, once for the sound, but no longer alike"
    assert hints["觉", "学"] == "xué, for the sound, shortened or reshaped here"


def test_a_part_is_shown_on_its_card_even_if_that_is_in_another_lesson():
    level = plan("hsk2:1-3", algorithm="yan", parts="none")
    outline = level.outline
    lesson_of = {item: outline.lesson_at(at) for item, at in outline.positions.items()}
    assert any(lesson_of[part] != lesson_of[host] for part, host in outline.hosts.items())
    rows = rows_of(level, all_lessons(level))
    assert {part.text: row.item.id for row in rows for part in row.new_parts} == outline.hosts
