"""What several tests ask of a plan."""


def entries(plan):
    return [item.id for item in plan.items if item.target]


def is_parts_first(plan):
    places = plan.outline.positions
    return all(places.get(p, -1) < places[item.id] for item in plan.items for p in item.parts)
