"""The page's address, which always holds the plan, and the link that is handed to others."""

from dataclasses import replace
from urllib.parse import parse_qs

from app.state import DEFAULT_VIEW
from hanzi_order.stored.link import shareable, write_fragment, write_query
from hanzi_order.study import Study


class Addresses:
    """Writes addresses. Packing a list is slow, so the last fragment is kept."""

    def __init__(self, *, with_known: bool) -> None:
        self._with_known = with_known
        self._last: tuple[object, str | None] | None = None

    def fragment(self, study: Study) -> str | None:
        """None if the lists are too long for a link."""
        told = study if self._with_known else study.unlearned()
        key = replace(told, settings=Study().settings), study.settings.network
        if self._last is None or self._last[0] != key:
            self._last = key, write_fragment(shareable(told, with_known=self._with_known))
        return self._last[1]

    def address(self, study: Study, view: str) -> str:
        query = write_query(study) + f"&view={view}" * (view != DEFAULT_VIEW)
        fragment = self.fragment(study)
        return f"?{query}#{fragment}" if fragment else f"?{query}"


def view_in(query: str) -> str:
    return parse_qs(query.removeprefix("?")).get("view", [DEFAULT_VIEW])[-1]
