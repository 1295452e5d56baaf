"""Reading designs as people write them, in small steps that all notations share.

    decode      bytes to text                     decode, values
    unwrap      headers, comments and markup      sections, headers, json_text, markup, latex
    tokenise    edges or rows, and the gaps       tokenise, notations, edges, spreadsheet, rows
    group       gaps to objects and classes       gaps, prose, pieces, objects, layout
    interpret   symbols to numbers                alphabet, decompositions, codes, squares, arrays

Every step keeps the line numbers, and none judges anything. `exact` is the short cut for the text form.
"""
