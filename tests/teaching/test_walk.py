from hanzi_order.teaching.walk import Walk


def test_a_walk_meets_every_item_in_order_and_pauses_after_each_lesson(plan):
    planned = plan("hsk2:1")
    walk, met = Walk.starting_at(planned, planned.ids[0]), []
    for _ in range(len(planned.ids) + len(planned.lessons)):
        met.append(walk.item)
        walk = walk.forward(planned)
    lessons = [planned.ids[each.start : each.stop] for each in planned.lessons]
    assert met == [item for lesson in lessons for item in (*lesson, None)]
    assert (walk.item, walk.following(planned)) == (None, None)


def test_going_back_crosses_lessons_and_stops_at_the_first_item(plan):
    planned = plan("hsk2:1")
    start = planned.lessons[1].start
    walk = Walk.starting_at(planned, planned.ids[start]).back(planned)
    assert (walk.lesson, walk.item) == (1, planned.ids[start - 1])
    assert Walk.starting_at(planned, planned.ids[0]).back(planned).item == planned.ids[0]


def test_marks_on_the_way_neither_move_the_walker_nor_are_overruled_at_the_end(plan):
    before = plan("一 人 口 山 水", marks={"水": "partly"})
    walk = Walk.starting_at(before, before.ids[0])
    marks = {"水": "partly", "一": "known", "人": "partly", "口": "unwanted"}
    after = plan("一 人 口 山 水", marks=marks)
    assert walk.forward(after).item == before.ids[1]
    assert sorted(walk.unmarked(after)) == ["山", "水"]


def test_there_is_no_walk_from_outside_the_plan(plan):
    assert Walk.starting_at(plan("猫"), "照") is None
