"""The places of the page, and the words that lead to them."""

import re
from collections.abc import Iterator
from dataclasses import replace

from onefactor.model.results import Audit
from onefactor.render.blocks import Block, EntryBlock, Heading, Items, Report, SectionBlock
from onefactor.render.sections.items import claims_table

_MENTION = re.compile(
    r"\b(?P<items>(?:Lemma|Theorem|Proposition|Example)s? \d+\.\d+(?:(?:,| and| or) \d+\.\d+)*)(?!\.?\w)"
    r"|(?<=see )(?P<verdict>the verdict)"
    r"|(?<=“)(?P<heading>[^“”]+)(?=”)"
)


def with_anchors(report: Report) -> Report:
    """A heading that has no anchor gets one from its words."""
    taken = set()

    def anchored(block: Block) -> Block:
        if not isinstance(block, Heading) or block.anchor:
            return block
        anchor = "-".join(["on", *re.findall("[a-z0-9]+", block.title.lower())])
        while anchor in taken:
            anchor += "-"
        taken.add(anchor)
        return replace(block, anchor=anchor)

    return replace(report, blocks=[*map(anchored, report.blocks)])


class Links:
    def __init__(self, report: Report, audit: Audit) -> None:
        rows = zip(claims_table(audit, audit.claims).rows, audit.claims, strict=True)
        self.rows = {row[0]: f"item-{claim.id}" for row, claim in rows}
        """The anchor of each claim's row, by the row's first cell."""
        self.anchors = {*self.rows.values(), *(name for block in report.blocks for name in _anchors(block))}
        self._items = {audit.listed[claim.id].number: f"item-{claim.id}" for claim in audit.items}
        headings = (block for block in reversed(report.blocks) if isinstance(block, SectionBlock | Heading))
        self._headings = {block.title: block.anchor for block in headings}

    def mentions(self, words: str) -> Iterator[tuple[str, str]]:
        """All the words, in pieces, each with the anchor of the place that it names, if it names one."""
        start = 0
        for found in _MENTION.finditer(words):
            yield words[start : found.start()], ""
            start = found.end()
            if found["items"]:
                for piece in re.split("(, | and | or )", found[0]):
                    yield piece, self._items.get(piece.rpartition(" ")[2], "")
            else:
                yield found[0], "verdict" if found["verdict"] else self._headings.get(found[0], "")
        yield words[start:], ""


def _anchors(block: Block) -> list[str]:
    match block:
        case SectionBlock() | Heading():
            return [block.anchor]
        case EntryBlock(number=int(number)):
            return [f"finding-{number}"]
        case Items(start=int(start)):
            return [f"finding-{start + index}" for index in range(len(block.items))]
    return []
