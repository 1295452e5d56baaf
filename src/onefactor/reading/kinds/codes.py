"""This module interprets a section as constant-weight codes, given by their words or their supports."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, pairwise, product

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading import alphabet, limits
from onefactor.reading.alphabet import Alphabet
from onefactor.reading.cleaning.borders import with_row_labels
from onefactor.reading.cleaning.extraction import data_only
from onefactor.reading.cleaning.parameters import Mentions, mentioned, sole
from onefactor.reading.kinds.developing import Instruction, cycle, instruction
from onefactor.reading.notations.patterns import explained, sample_of, support_patterns
from onefactor.reading.notations.rows import Rows, read_tables
from onefactor.reading.notations.tokenise import tokenise
from onefactor.reading.options import Options
from onefactor.reading.section import CORRECT_IT, Section
from onefactor.reading.units import BLOCK, BRACKET, LINE, NAME, ROW, Units, at, numbered, numbering

_SYMBOL = re.compile(r"[^\W_]+|∞")


@dataclass(frozen=True)
class Code:
    words: Array
    """The words, over the symbols 0 to g. An entry that is out of range is -1."""
    positions: Alphabet
    labels: Alphabet
    texts: list[str]
    lines: Array
    format: str
    base: int | None
    required: dict[str, int]
    title: Mentions
    section: Section
    blocks: tuple[int, ...] = ()
    """Where blocks of lines start, if the file could also be read as a code in each."""

    def part(self, start: int, stop: int) -> "Code":
        rows = slice(start, stop)
        words, texts, lines = self.words[rows], self.texts[rows], self.lines[rows]
        return replace(self, words=words, texts=texts, lines=lines, blocks=())


@dataclass(frozen=True)
class _CodeRequest:
    section: Section
    notation: str | None
    required: dict[str, int]
    asked: Instruction | None

    def alphabet(self, key: str, counts: dict[str, int], title: Mentions) -> Alphabet:
        """One code need not use every position or symbol, so a group or a title may give more."""
        if self.asked and self.asked.moduli and (modulus := self.asked.moduli[key == "g"]) > 1:
            counts = {image: 1 for images in cycle(counts, modulus, self.asked).values() for image in images}
        found, said = alphabet.counted(counts, self.required.get(key)), sole(title, key)
        if key not in self.required and said and len(found) < said <= limits.PARAMETER:
            return alphabet.counted(counts, said)
        return found

    def code(self, words: Array, names: list[Alphabet], rows: Rows, supports: bool = True) -> Code:
        texts = [" ".join(rows.written(k).split()).translate(rows.section.names) for k in range(len(words))]
        form = rows.section.described(rows.notation, "as supports" if supports else "as words")
        read = rows.units.lines, form, names[0].base if supports else None
        return Code(words, names[0], names[1], texts, *read, self.required, rows.title, rows.section)


def read_codes(section: Section, options: Options) -> Iterator[Code]:
    required = options.settle("code", section.header)
    if options.classes in ("columns", "wrapped"):
        raise BadInput("for codes, --classes is one of lines, blocks and whole")
    section = data_only(section)
    request = _CodeRequest(section, options.notation, required, instruction(section, options))
    if labelled := _labelled_supports(request):
        found = [labelled]
    else:
        cut = None if options.notation in ("words", "supports") else options.notation
        found = [(_from_rows(request, rows), rows.units) for rows in read_tables(section, cut, "code")]
    for code, units in found:
        _require_no_word_dropped(code)
        for aside in units.empty:
            raise BadInput(at(aside.line, "a word or a code is empty"))
        marks = {"lines": LINE | ROW, "blocks": BLOCK, "whole": 0}.get(options.classes or "")
        starts = units.starts(BRACKET | NAME if marks is None else marks)
        if marks is None and np.diff([*starts, len(units)]).min() < 2:  # each word is bracketed or named
            starts = [0]
        limits.within(len(starts), limits.OBJECTS, "the number of objects")
        parts = [code.part(start, stop) for start, stop in pairwise([*starts, len(units)])]
        if request.asked:
            yield from (_developed(part, request.asked) for part in parts)
        elif len(starts) > 1 or marks is not None:
            yield from parts
        else:
            yield replace(code, blocks=tuple(units.starts(BLOCK)))


def _require_no_word_dropped(code: Code) -> None:
    """A token such as `B1000` could be a name, but not if it is about as long as the words, and like them."""
    symbols, length = {"0", *code.labels.names}, code.words.shape[1]
    lone = rf"(?:\w.*[:=] *)?(\w{{3,}})[,;.]?|(?:[a-z]++ )?((?=\d{{4}})[0-9]{{{length}}}) ?[:=]?"
    for aside in code.section.asides:
        token = match[match.lastindex or 0] if (match := re.fullmatch(lone, aside.text)) else ""
        alike = 2 * sum(symbol in symbols for symbol in token) >= len(token) > length / 2
        among = token == aside.text and aside.role == "text" and aside.line > code.lines[0]
        if alike or ("0" in token and abs(len(token) - length) < 2) or (among and len(token) == length):
            raise code.section.unreadable(aside.line, aside.text, f"it may be a word; {CORRECT_IT}")


def _developed(code: Code, asked: Instruction) -> Code:
    """Add each translate that is new. With no group named, the code must be cyclic already."""
    moduli = asked.moduli or (len(code.positions), 1)
    size, length = len(code.words) * moduli[0] * moduli[1], len(code.positions)
    limits.within(size * length, limits.CELLS, "the number of symbols, once developed,")
    limits.require_code(max(len(code.words), moduli[0] * moduli[1]), length)
    moves = []
    for names, modulus in zip((code.positions, code.labels), moduli, strict=True):
        images = cycle(names.names, modulus, asked)
        moves.append(np.array([names.numbers(images[name]) for name in names.names]).T)
        if moves[-1].min() < 0:
            raise asked.refusal(f"there are only {len(names)} positions or symbols to take mod {modulus}")
    if asked.only and not np.isin(code.lines, asked.only).all() and asked.only != (code.lines.max(),):
        raise asked.refusal("say it once for all the words, or write them all out")
    words, texts, origins = list(code.words), list(code.texts), list(range(len(code.words)))
    seen = {word.tobytes() for word in words}
    for row, (i, j) in product(range(len(code.words)), product(*map(range, moduli))):
        word = np.zeros_like(code.words[row])
        word[moves[0][i]] = np.array([0, *(moves[1][j] + 1), -1])[code.words[row]]
        if word.tobytes() not in seen:
            seen.add(word.tobytes())
            words.append(word)
            texts.append(f"{texts[row]} shifted by {i if moduli[1] == 1 else (i, j)}")
            origins.append(row)
    if not asked.moduli and len(words) > len(code.words):
        raise asked.refusal()
    form = f"{code.format}, developed {asked}" if len(words) > len(code.words) else code.format
    return replace(code, words=np.array(words), texts=texts, lines=code.lines[origins], format=form)


def _labelled_supports(request: _CodeRequest) -> tuple[Code, Units] | None:
    """Read words such as `1_2 3_1 4_1`, or return None if the section is in no such notation."""
    section, failure = request.section, None
    nested = section.nest and len(section.nest.lengths) > 2 and (section.nest.lengths[-1] == 2).all()
    if section.nest and nested and request.notation in (None, "tuples"):
        units = section.nest.units(2)
        entries = [[section.nest.symbols[cell] for cell in row] for row in units.cells.tolist()]
        texts = [", ".join(map("({}, {})".format, entry[::2], entry[1::2])) for entry in entries]
        return _from_entries(request, texts, units, "tuples")
    for (name, pattern), labelled in product(support_patterns(), (False, True)):
        if request.notation in (None, name) and explained(pattern, sample_of(section.text)) > 0.25:
            read = next(with_row_labels(section), section) if labelled else section
            try:
                units, written = tokenise(read, pattern)
            except BadInput as error:
                failure = failure or (error if name == "subscripts" else None)
                continue
            # A list of pairs is a code with supports of weight 2, and not one word.
            if name == "subscripts" or units.depths.min() > 0 or len(units) > 1:
                # In `1_1 2_1   3_1 4_1` the wider gaps end the words.
                runs = (re.split(" {2,}", written[cell]) for cell in units.cells[:, 0].tolist())
                split = [run if min(word.count("_") for word in run) > 1 else [" ".join(run)] for run in runs]
                units = units.spread(np.repeat(np.arange(len(split)), list(map(len, split))))
                return _from_entries(replace(request, section=read), [*chain(*split)], units, name)
    if failure:
        raise failure
    return None


def _from_entries(request: _CodeRequest, texts: list[str], units: Units, notation: str) -> tuple[Code, Units]:
    entries = [_SYMBOL.findall(word) for word in texts]
    numbers = numbering()
    cells = numbered((symbol for entry in entries for symbol in entry), numbers)
    symbols, places = alphabet.canonical(list(numbers), np.bincount(cells))
    columns, title = places[cells].reshape(-1, 2).T, mentioned(request.section.asides)
    found = [request.alphabet("ng"[k], alphabet.occurring(symbols, columns[k]), title) for k in (0, 1)]
    rows = np.repeat(np.arange(len(texts)), [len(entry) // 2 for entry in entries])
    positions, labels = (names.numbers(symbols)[column] for names, column in zip(found, columns, strict=True))
    words = _scatter(len(texts), len(found[0]), rows, positions, labels)
    read = Rows(request.section, units, symbols, cells, texts.__getitem__, notation, title)
    return request.code(words, found, read), units


def _scatter(count: int, length: int, rows: Array, positions: Array, labels: Array) -> Array:
    limits.within(count * length, limits.CELLS, "the number of symbols in the words")
    words = np.zeros((count, length), np.int32)
    words[rows, positions] = labels + 1
    stray = (positions < 0) | (labels < 0)
    words[rows[stray], positions[stray]] = -1
    # A position that comes twice would hide one of its entries.
    twice = np.count_nonzero(words, axis=1) != np.bincount(rows, minlength=count)
    words[twice, words[twice].argmax(axis=1)] = -1
    return words


def _from_rows(request: _CodeRequest, rows: Rows) -> Code:
    count, width = rows.cells.shape
    counts, required = alphabet.occurring(rows.symbols, rows.cells), request.required
    moduli = request.asked and request.asked.moduli
    length = required.get("n") or (moduli[0] if moduli and moduli[0] > 1 else None)
    if not (notation := request.notation):
        _require_only_words(rows, counts, max(length or 0, required.get("g", 0)))
        _require_no_extra_column(rows, length)
    if notation == "supports" or (notation != "words" and _are_supports(rows, counts, length)):
        parts = request.alphabet("n", counts, rows.title)
        positions = parts.numbers(rows.symbols)[rows.cells].ravel()
        words = _scatter(count, len(parts), np.repeat(np.arange(count), width), positions, positions * 0)
        return request.code(words, [parts, alphabet.counted({}, required.get("g", 1))], rows)
    if required.get("n", width) != width:
        raise BadInput(at(rows.units.lines[0], f"the words have length {width}, but n={required['n']}"))
    counts.pop("0", None)
    if moduli and moduli[1] > 1:
        counts[str(moduli[1])] = 1  # the nonzero symbols are the residues from 1
    signed = any(symbol.startswith("-") for symbol in counts)
    labels = alphabet.as_found(counts) if signed else request.alphabet("g", counts, rows.title)
    values = labels.numbers(rows.symbols) + 1
    values[(values == 0) & (np.array(rows.symbols) != "0")] = -1
    return request.code(values[rows.cells], [alphabet.counted({}, width), labels], rows, supports=False)


def _require_only_words(rows: Rows, counts: dict[str, int], given: int) -> None:
    """Refuse whole words in the place of symbols, and hexadecimal words with bits of mostly one weight."""
    words = [rows.written(row) for row in range(len(rows.cells))]
    if all(re.fullmatch("(0x)?[0-9a-f]{1,999}", word, re.I) for word in words):
        weights = [int(word, 16).bit_count() for word in words]
        [(weight, count)] = Counter(weights).most_common(1)
        for word, found, line in zip(words, weights, rows.units.lines, strict=True):
            if word[:2] == "0x" or (found == weight and 2 * count > len(words) > 1 and not word.isdigit()):
                advice = "it seems to be hexadecimal, so write it in binary, or give --notation words"
                raise rows.section.unreadable(line, word, advice)
    most = max(4 * len(counts), given, 99)
    large = sum(x[0] == "0" or float(x) > most for x in re.findall(r"\b[0-9]{3,}+\b", "\n".join(words)))
    tokens = rows.cells.shape[1] == 1 < max(map(len, counts)) and not (given or rows.units.depths.all())
    if tokens or 2 * large > rows.cells.size:
        read_tables(rows.section, "run-together", "code")  # if their lengths differ, this names the line
    if large >= len(words) and rows.notation == "spaced":
        raise BadInput("the rows seem to hold whole words and other columns: keep only the words")


def _require_no_extra_column(rows: Rows, length: int | None) -> None:
    """Refuse a first or last column that may hold the numbers or the weights of the words."""
    (count, width), nonzero = rows.cells.shape, (np.array(rows.symbols) != "0")[rows.cells]
    if length or rows.notation == "run-together" or count < 2 or width < 3 or nonzero.all():
        return
    for side, place in (("first", 0), ("last", -1)):
        column = [rows.symbols[cell] for cell in rows.cells[:, place].tolist()]
        weights = (nonzero.sum(axis=1) - nonzero[:, place]).tolist()
        start = int(column[0]) if column[0].isdecimal() else 0
        numbers = column == [*map(str, range(start, start + count))] and start + count > 2
        numbers = numbers and (rows.cells == rows.cells[-1, place]).sum() == 1
        if numbers or (column == [*map(str, weights)] and max(weights) > 1):
            cause = f"the {side} column may hold the {'numbers' if numbers else 'weights'} of the words"
            raise BadInput(f"{cause}: remove it, or give --notation words if it is a coordinate")


def _are_supports(rows: Rows, counts: dict[str, int], length: int | None) -> bool:
    """A support lists different positions. It needs brackets or a given length, and is refused without."""
    count, width = rows.cells.shape
    values = alphabet.as_found(counts).numbers(rows.symbols)[rows.cells]
    different = (np.diff(np.sort(values, axis=1), axis=1) > 0).all(axis=1)
    if length == width or 2 * different.sum() <= count or (len(counts) <= width and not length):
        return False
    likely = 2 * (np.diff(values, axis=1) > 0).all(axis=1).sum() > count or ("0" not in counts and count > 1)
    if not (length or likely) and counts.get("0") == count:
        return False
    opened = rows.section.nest or re.search(r"[(\[{<]\s*+" + re.escape(rows.written(0)), rows.section.text)
    if length or (opened and (likely or 0 < 2 * counts.get("0", 0) <= count)):
        return True
    raise BadInput("the rows could be words or supports: give --notation words or --notation supports")
