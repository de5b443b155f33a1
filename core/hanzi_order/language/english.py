"""The regular endings of English, so that a search for "thanks" finds "to thank"."""

# Each regular English ending, with what the plain form may have in its place.
_ENDINGS = {
    "s": [""],
    "es": [""],
    "ies": ["y"],
    "ves": ["f", "fe"],
    "ed": ["", "e"],
    "ied": ["y"],
    "ing": ["", "e"],
    "ying": ["ie"],
    "er": ["", "e"],
    "est": ["", "e"],
    "ier": ["y"],
    "iest": ["y"],
}


def plain_forms(english: str) -> list[str]:
    """What the English might be without a regular ending. A wrong guess seldom matches anything.

    >>> plain_forms("running")
    ['runn', 'runne', 'run']
    """
    forms = []
    for ending, replacements in _ENDINGS.items():
        stem = english.removesuffix(ending)
        if stem != english and len(stem + replacements[-1]) > 1 and not english.endswith("ss"):
            forms += [stem + each for each in replacements]
            if len(stem) > 3 and stem[-1] == stem[-2]:
                forms.append(stem[:-1])
    return forms
