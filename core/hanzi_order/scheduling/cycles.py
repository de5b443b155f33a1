"""Things that require each other have no order: find them and name them."""

from collections.abc import Collection, Mapping, Sequence

_MOST_NAMED = 50


def cycle_among(parts: Sequence[Sequence[int]]) -> list[int] | None:
    """A cycle of task indices, in which each has the next as a part, or None."""
    users = count_users(parts)
    unused = [task for task, count in enumerate(users) if not count]
    for task in unused:
        for part in parts[task]:
            users[part] -= 1
            if not users[part]:
                unused.append(part)
    if len(unused) == len(parts):
        return None

    # Whatever is left has a user that is left too, so a walk along users comes back on itself.
    user_of = {part: task for task, count in enumerate(users) if count for part in parts[task]}
    step_of: dict[int, int] = {}
    task = min(user_of)
    while task not in step_of:
        step_of[task] = len(step_of)
        task = user_of[task]
    return [task, *reversed(list(step_of)[step_of[task] + 1 :])]


def count_users(parts: Sequence[Collection[int]]) -> list[int]:
    users = [0] * len(parts)
    for needed in parts:
        for part in needed:
            users[part] += 1
    return users


def find_cycle(parts: Mapping[str, Sequence[str]]) -> list[str] | None:
    """A cycle among named tasks, or None. A part needs no entry of its own.

    >>> find_cycle({"egg": ["hen"], "hen": ["egg", "corn"]})
    ['egg', 'hen']
    """
    names = list(parts)
    position = {name: place for place, name in enumerate(names)}
    cycle = cycle_among([[position[p] for p in parts[name] if p in position] for name in names])
    return None if cycle is None else [names[member] for member in cycle]


def describe_cycle(members: Sequence[str]) -> str:
    """The members in a ring, such as "egg → hen → egg"."""
    names = list(members[:_MOST_NAMED])
    if len(members) > _MOST_NAMED:
        names.append(f"({len(members) - _MOST_NAMED:,} more)")
    return " → ".join([*names, names[0]])
