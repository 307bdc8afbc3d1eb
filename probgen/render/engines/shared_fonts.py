"""Lets pages from many files share one copy of each font.

WeasyPrint's files all hold the same whole font. Typst cuts out a subset for each file and numbers
its glyphs afresh, so its pages are renumbered to use a whole font too.
"""

import re
from collections.abc import Mapping
from io import BytesIO
from typing import Any

from pypdf import PdfWriter
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject, PdfObject

from probgen.render.engines.faces import face
from probgen.typeset.fonts import font_files

Renumbering = Mapping[int, int]

# From Hebrew on, scripts choose a glyph by its neighbours, so a character does not name one.
_JOINING_SCRIPTS = range(0x590, 0x1D00)
_TOKEN = re.compile(rb"(?P<font>/\w+) [\d.]+ Tf|<<.*?>> ?BDC|<(?P<hex>[0-9A-Fa-f]*)>|\(")
_UP_TO_A_BRACKET = re.compile(rb"(?:[^\\()]++|\\.)*+([()])", re.DOTALL)


def pdf_dictionary(source: str, **entries: PdfObject) -> DictionaryObject:
    """A dictionary written in PDF's own syntax, with further entries that are objects already."""
    parsed = DictionaryObject.read_from_stream(BytesIO(f"<<{source}>> ".encode("ascii")), None)
    parsed.update({NameObject(f"/{name}"): value for name, value in entries.items()})
    return parsed


def add_stream(
    writer: PdfWriter, content: bytes, source: str = "", **entries: PdfObject
) -> PdfObject:
    stream = DecodedStreamObject()
    stream.update(pdf_dictionary(source, **entries))
    stream.set_data(content)
    return _add(writer, stream.flate_encode(3))


def _add(writer: PdfWriter, thing: PdfObject) -> PdfObject:
    return writer._add_object(thing)  # pypdf has no public way to do it.


class SharedFonts:
    def __init__(self, writer: PdfWriter) -> None:
        self._writer = writer
        self._added: dict[str, PdfObject] = {}

    def adopt(self, fonts: Any, content: bytes) -> tuple[DictionaryObject, bytes]:
        """A page's font resources and its content, as they are to stand in the joined file."""
        adopted, renumberings = DictionaryObject(), {}
        for name in fonts:
            font = fonts[name]
            title = str(font.get("/BaseFont", ""))
            family = next((f for f in font_files() if title[8:] == f.replace(" ", "")), None)
            if family and (renumbering := _renumbering(font, family)):
                title, renumberings[name.encode()] = family, renumbering
                if title not in self._added:
                    self._added[title] = _whole_font(self._writer, family)
            elif title not in self._added:
                self._added[title] = font.clone(self._writer).indirect_reference
            adopted[NameObject(name)] = self._added[title]
        return adopted, _renumbered(content, renumberings) if renumberings else content


def _renumbering(font: Any, family: str) -> Renumbering | None:
    """From the subset's numbers to the whole font's, if every glyph is one plain character."""
    table = font["/ToUnicode"].get_data().partition(b"endcodespacerange")[2]
    characters = {
        int(number, 16): bytes.fromhex(code.decode()).decode("utf-16-be", "replace")
        for number, code in re.findall(rb"<(\w{4})> <(\w+)>", table)
    }
    glyphs, last = face(family).glyphs, font["/DescendantFonts"][0]["/W"][-2]
    if characters.keys() != set(range(1, last + 1)):
        return None
    if any(c not in glyphs or ord(c) in _JOINING_SCRIPTS for c in characters.values()):
        return None
    return {number: glyphs[character] for number, character in characters.items()}


def _renumbered(content: bytes, renumberings: Mapping[bytes, Renumbering]) -> bytes:
    pieces, copied, at = [], 0, 0
    current: Renumbering | None = None
    while token := _TOKEN.search(content, at):
        at = token.end()
        if token["font"]:
            current = renumberings.get(token["font"])
        if token[0] == b"(":
            codes, at = _literal_string(content, at)
        elif token["hex"] is not None:
            codes = bytes.fromhex(token["hex"].decode())
        else:
            continue
        if current:
            renumbered = codes.decode("utf-16-be").translate(current).encode("utf-16-be")
            pieces += [content[copied : token.start()], b"<%b>" % renumbered.hex().encode()]
            copied = at
    return b"".join([*pieces, content[copied:]])


def _literal_string(content: bytes, start: int) -> tuple[bytes, int]:
    """The bytes of the string whose bracket opened just before `start`, and where it ends."""
    end, depth = start, 1
    while depth and (bracket := _UP_TO_A_BRACKET.match(content, end)):
        end, depth = bracket.end(), depth + (1 if bracket[1] == b"(" else -1)
    # But for the brackets, its escapes are those of Python (ISO 32000-1, 7.3.4.2).
    escaped = content[start : end - 1].replace(b"\\\\", b"\\134")
    escaped = escaped.replace(b"\\(", b"(").replace(b"\\)", b")")
    return escaped.decode("unicode_escape").encode("latin-1"), end


def _whole_font(writer: PdfWriter, family: str) -> PdfObject:
    """A composite font whose codes are the numbers of its glyphs (ISO 32000-1, 9.7)."""
    name, metrics, program = (
        family.replace(" ", ""),
        face(family),
        font_files()[family].read_bytes(),
    )
    descriptor = pdf_dictionary(
        f"/Type /FontDescriptor /FontName /{name} /Flags 4 /ItalicAngle 0 /StemV 80 /CapHeight 660 "
        f"/Ascent 760 /Descent -240 /FontBBox [{' '.join(map(str, metrics.bounds))}]",
        FontFile2=add_stream(writer, program, f"/Length1 {len(program)}"),
    )
    glyphs = pdf_dictionary(
        f"/Type /Font /Subtype /CIDFontType2 /BaseFont /{name} /CIDToGIDMap /Identity "
        "/CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>> "
        f"/W [0 [{' '.join(map(str, metrics.widths))}]]",
        FontDescriptor=_add(writer, descriptor),
    )
    font = pdf_dictionary(
        f"/Type /Font /Subtype /Type0 /BaseFont /{name} /Encoding /Identity-H",
        DescendantFonts=ArrayObject([_add(writer, glyphs)]),
        ToUnicode=add_stream(writer, _to_unicode(metrics.glyphs)),
    )
    return _add(writer, font)


def _to_unicode(glyphs: Mapping[str, int]) -> bytes:
    first = {number: character for character, number in sorted(glyphs.items(), reverse=True)}
    entries = [f"<{n:04x}> <{first[n].encode('utf-16-be').hex()}>" for n in sorted(first)]
    hundreds = (entries[start : start + 100] for start in range(0, len(entries), 100))
    lines = (
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange\n<0000> <ffff>\nendcodespacerange",
        *("\n".join((f"{len(part)} beginbfchar", *part, "endbfchar")) for part in hundreds),
        "endcmap CMapName currentdict /CMap defineresource pop end end",
    )
    return "\n".join(lines).encode("ascii")
