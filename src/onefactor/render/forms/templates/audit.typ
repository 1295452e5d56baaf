// Shows the blocks of render/blocks.py. They come as data: nothing here evaluates a string.
#let report = json(bytes(sys.inputs.report))
#let letter = json(bytes(sys.inputs.letter))
#let (grey, rule, blue) = (rgb("#59616b"), rgb("#c3c9d0"), rgb("#1f4e79"))
#let tones = (passed: blue, partial: rgb("#8a5a00"), failed: rgb("#a31515"))

#set document(title: report.title, date: none)
#set page(paper: "a4", margin: if letter { 25mm } else { (x: 19mm, top: 18mm, bottom: 21mm) }, footer: context {
  set text(8pt, fill: grey)
  [#report.title.replace("'", "’") #if not letter [(machine-generated)] #h(1fr) #counter(page).display("1 of 1", both: true)]
})
#set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 10.5pt, lang: "en", hyphenate: false)
#set par(leading: 0.58em, spacing: 1em)
#show math.equation: set text(font: "New Computer Modern Math", weight: 400)
#show raw: set text(font: "DejaVu Sans Mono", size: 0.98em)
// A command breaks at its spaces, and never at a hyphen of a flag.
// Typst gives up on a text with hundreds of matches, such as the statements in Lean.
#show raw: it => if it.text.len() > 400 { it } else {
  show regex("[^\\s]+"): word => if word.text.len() < 32 { box(word) } else { word }
  it
}
#show regex("(Lemma|Theorem|Proposition|Example) \\d+\\.\\d+"): box
#show link: set text(fill: blue)
#show heading.where(level: 1): it => block(
  above: 1.5em, below: 0.75em, sticky: true, width: 100%, inset: (bottom: 0.35em),
  stroke: (bottom: 0.5pt + rule), text(14pt, fill: blue, it.body),
)
#show heading.where(level: 2): it => block(above: 1.3em, below: 0.75em, sticky: true, text(11.5pt, it.body))

#let formula(atoms) = atoms.map(atom => {
  if atom.role == "binomial" { return math.binom([#formula(atom.above)], [#formula(atom.below)]) }
  if atom.role == "fraction" { return math.frac([#formula(atom.above)], [#formula(atom.below)]) }
  let body = [#formula(atom.body)]
  let base = if atom.role == "space" { h(if atom.text == " " { 0.28em } else { 1em }) }
    else if atom.role in ("name", "function") { math.op(atom.text) }
    else if atom.role == "group" { body }
    else if atom.role == "root" { math.sqrt(body) }
    else if atom.role == "accent" { if atom.text == "\u{305}" { math.overline(body) } else { math.accent(body, atom.text) } }
    else if atom.role == "fenced" {
      let (left, right) = atom.text.clusters().map(each => if each != "." [#symbol(each)])
      math.lr(left + body + right)
    }
    else if atom.role in ("number", "other") { text(atom.text) }
    else { [#symbol(atom.text.trim())] }
  if atom.below == () and atom.above == () and not atom.primed { return base }
  let above = (if atom.primed { math.primes(1) }) + formula(atom.above)
  if atom.role == "large" { return math.attach(base, b: formula(atom.below), t: above) }
  math.attach(math.scripts(base), b: formula(atom.below), tr: above)
}).join()

#let anchors = report.blocks.map(it => {
  if it.at("anchor", default: "") != "" { it.anchor }
  else if it.kind == "entry" and it.number != none { "finding-" + str(it.number) }
  else if it.kind == "items" and it.start != none { range(it.items.len()).map(k => "finding-" + str(it.start + k)) }
  else if it.kind == "codelisting" { it.passages.map(each => each.anchor).filter(name => name != "") }
  else if it.kind == "map" { "map" }
  else { () }
}).flatten()
#let anchor(name) = if name != "" [#metadata(none)#label(name)]

#let curly(words) = words.replace("'s ", "’s ")
#let show-text(runs) = runs.map(run => {
  if run.style == "formula" {
    let equation = math.equation(formula(run.formula))
    if run.formula.len() <= 16 { box(equation) } else { equation }
  } else if run.style == "strong" { strong(curly(run.text)) }
  else if run.style == "code" { if run.text.len() < 50 { box(raw(run.text)) } else { raw(run.text) } }
  else if run.style == "ref" and run.target in anchors { link(label(run.target), curly(run.text)) }
  else if run.style == "ref" and run.target.starts-with("cell-") and "map" in anchors { link(<map>, run.text) }
  else if run.style == "link" { link(run.target, box(run.text)) }
  else {
    let words = if run.italic { emph(curly(run.text)) } else { curly(run.text) }
    if run.bold { strong(words) } else { words }
  }
}).join() + []

#let sized(small, body) = if small { text(9.3pt, body) } else { body }

// The drawings share one scale, and shrink only if they must.
#let drawing(svg, width, description) = layout(room => image(
  bytes(svg), format: "svg", alt: description, width: calc.min(width * 0.62pt, room.width),
))

#let shown = (
  section: it => {
    if it.new_page { pagebreak(weak: true) }
    heading(level: 1, anchor(it.anchor) + curly(it.title))
  },
  heading: it => heading(level: 2, anchor(it.anchor) + it.title),
  paragraph: it => block(
    sticky: it.leads, width: 100%, sized(it.small, par(show-text(it.text))),
  ),
  verdict: it => block(
    width: 100%, inset: 12pt, fill: tones.at(it.tone).lighten(93%), stroke: (left: 3pt + tones.at(it.tone)),
    {
      par(text(13pt, weight: "bold", show-text(it.headline)))
      for each in it.paragraphs { par(text(11.5pt, show-text(each))) }
    },
  ),
  items: it => sized(it.small, {
    let items = it.items.map(show-text)
    if it.start != none {
      let marked = items.enumerate(start: it.start).map(((k, item)) => anchor("finding-" + str(k)) + item)
      enum(start: it.start, spacing: 0.75em, ..marked)
    }
    else if it.columns == 1 { list(spacing: 0.85em, ..items) }
    else {
      let columns = items.chunks(calc.ceil(items.len() / it.columns))
      grid(columns: (1fr,) * it.columns, gutter: 1.2em, ..columns.map(each => list(spacing: 0.6em, ..each)))
    }
  }),
  table: it => block(breakable: it.rows.len() > 7, text(9pt, {
    set par(leading: 0.5em)
    set table.cell(breakable: false)
    table(
      columns: it.columns.map(each => if each.share == 0 { auto } else { each.share * 1fr }),
      align: it.columns.map(each => if each.numeric { right } else { left }),
      inset: (x: 4pt, y: if it.rows.len() > 20 { 2.9pt } else { 3.6pt }),
      stroke: (_, y) => (bottom: if y == 0 { 0.6pt + grey } else { 0.3pt + rule }),
      table.header(..it.columns.map(each => strong(show-text(each.title)))),
      ..it.rows.map(row => row.map(show-text)).flatten(),
    )
  })),
  entry: it => block(breakable: false, above: 1.2em, below: 1.2em, {
    block(below: 0.65em, {
      if it.number != none { anchor("finding-" + str(it.number)) }
      strong[#if it.number != none [#it.number.~]#show-text(it.place)#if it.title != () [. #show-text(it.title)]]
      if it.label != "" { text(9pt, fill: grey)[ #h(0.3em) #box[(#it.label)]] }
    })
    text(10pt, grid(
      columns: (66pt, 1fr), row-gutter: 0.72em,
      ..it.rows.map(((label, body)) => (text(fill: grey, style: "italic", label), show-text(body))).flatten(),
    ))
  }),
  commands: it => block(width: 100%, inset: 6pt, fill: luma(246), raw(it.lines.join("\n"), block: true)),
  codelisting: it => for each in it.passages {
    // A short passage stays on one page, so that a link to it shows all of it.
    block(breakable: each.source.split("\n").len() > 12, spacing: 1.1em, {
      anchor(each.anchor)
      text(7.6pt, raw(each.source, block: true))
    })
  },
  listing: it => {
    set text(9.3pt)
    for (k, (indent, line)) in it.lines.enumerate() {
      // A comment, which is italic, is about the next line.
      let leads = k + 1 < it.lines.len() and (it.lines.at(k + 1).at(0) > indent or line.any(run => run.italic))
      block(above: 0.62em, below: 0.62em, inset: (left: indent * 1.5em), sticky: leads, show-text(line))
    }
  },
  map: it => {
    let entries = it.legend.map(((svg, words, cases)) => grid(
      columns: 2, gutter: 4pt, align: horizon,
      image(bytes(svg), format: "svg", width: 10pt), [#words#text(fill: grey)[: #cases]],
    ))
    let columns = entries.chunks(calc.ceil(entries.len() / 3)).map(each => stack(spacing: 2pt, ..each))
    block(breakable: false, sticky: true, anchor("map") + text(9pt, grid(columns: 3, gutter: 2em, ..columns)))
    for (svg, width) in it.panels { block(below: 1.4em, drawing(svg, width, it.description)) }
  },
  graph: it => block(sticky: true, drawing(..it.drawing, it.description)),
  design: it => none,
)

// A referee's notes, whose blocks hold others.
#let show-block(it) = {
  let inner(blocks) = for each in blocks { show-block(each); parbreak() }
  if it.kind == "quote" {
    // A long word, such as an address, may break; it would otherwise run off the page.
    show regex("[^\\s]{32,}"): word => word.text.clusters().chunks(8).map(array.join).join(h(0pt, weak: false) + box())
    block(width: 100%, inset: (left: 11pt, y: 3pt), stroke: (left: 1.5pt + rule), inner(it.blocks))
  } else if it.kind == "points" {
    if it.points.first().first() == none { list(spacing: 0.75em, ..it.points.map(((_, blocks)) => [#inner(blocks)])) }
    else { enum(spacing: 0.75em, ..it.points.map(((number, blocks)) => enum.item(number, [#inner(blocks)]))) }
  } else if it.kind == "title" {
    block(sticky: true, text(style: "italic", weight: if it.minor { "regular" } else { "bold" }, show-text(it.text)))
  } else if it.kind == "display" {
    // Only a formula within a paragraph can break.
    let body = [#formula(it.formula)]
    layout(room => {
      let whole = math.equation(block: true, body)
      if measure(whole).width <= room.width { whole } else { align(center, par(math.equation(body))) }
    })
  } else if it.kind == "rule" { line(length: 100%, stroke: 0.5pt + rule) }
  else { shown.at(it.kind)(it) }
}

#let show-all(blocks) = for it in blocks { show-block(it); parbreak() }
#let cut = report.blocks.position(it => it.at("new_page", default: false))
#let opening = {
  block(below: 0.9em, text(if letter { 19pt } else { 21pt }, weight: "bold", curly(report.title)))
  block(below: 0.9em, text(12.5pt, style: "italic", report.subtitle))
  par(text(9.3pt, fill: grey, curly(report.notice)))
  show-all(report.blocks.slice(0, cut))
}

// The first page is meant to be read alone. If it is only a little too long, it is set smaller.
#if cut == none { opening } else {
  layout(room => {
    let widened(factor) = block(width: room.width / factor, opening)
    let factor = (1, 0.96, 0.92, 0.88).find(each => measure(widened(each)).height * each <= room.height)
    if factor in (1, none) { opening } else { scale(factor * 100%, reflow: true, widened(factor)) }
  })
  show-all(report.blocks.slice(cut))
}
