"""This module knows the anchors of the page, and finds the words that should link to them."""

import re
from collections.abc import Iterator
from dataclasses import replace

from onefactor.model.results import Audit
from onefactor.render.blocks import (
    Block,
    CodeListing,
    EntryBlock,
    Heading,
    Items,
    Report,
    SectionBlock,
    TableBlock,
)
from onefactor.render.sections.answers import user_files
from onefactor.render.sections.findings import square_of
from onefactor.render.sections.items import claims_table

_MENTION = (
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
        examples = filter(None, (square_of(audit, each) for each in audit.findings))
        self.squares = [f"cell-{n}-{g}" for n, g in dict.fromkeys(examples)]
        """The anchors of the squares to which findings link. Without JavaScript, they lead to the map."""
        self.anchors = {*self.squares, *(name for block in report.blocks for name in self._anchors(block))}
        # A user's file may be named like a result of the paper, or like a heading.
        files = (f"{re.escape(each.title[1:])}|" for each in user_files(audit))
        self._mention = re.compile("".join(files) + _MENTION)
        self._items = {audit.listed[claim.id].number: f"item-{claim.id}" for claim in audit.items}
        headings = (block for block in reversed(report.blocks) if isinstance(block, SectionBlock | Heading))
        self._headings = {block.title: block.anchor for block in headings}

    def mentions(self, words: str) -> Iterator[tuple[str, str]]:
        """Cut the words into pieces, each with the anchor of the place that it names, if it names one."""
        start = 0
        for found in self._mention.finditer(words):
            yield words[start : found.start()], ""
            start = found.end()
            if found["items"]:
                for piece in re.split("(, | and | or )", found[0]):
                    yield piece, self._items.get(piece.rpartition(" ")[2], "")
            else:
                yield found[0], "verdict" if found["verdict"] else self._headings.get(found["heading"], "")
        yield words[start:], ""

    def _anchors(self, block: Block) -> list[str]:
        match block:
            case SectionBlock() | Heading():
                return [block.anchor]
            case EntryBlock(number=int(number)):
                return [f"finding-{number}"]
            case Items(start=int(start)):
                return [f"finding-{start + index}" for index in range(len(block.items))]
            case TableBlock():
                return [self.rows[row[0]] for row in block.rows if row[0] in self.rows]
            case CodeListing():
                return [each.anchor for each in block.passages if each.anchor]
        return []
