"""The kinds of output, and how each is known by its content where no manifest lists it."""

import csv
import io
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

from ...engine.core.text import Text
from ..seal import has_seal, sealed

# As cleatcheck left it; begun by cleatcheck, but perhaps changed since; or not that kind of output at all.
Origin = Literal["ours", "edited", "foreign"]


@dataclass(frozen=True, slots=True)
class Kind:
    name: Text
    # The usual one first.
    suffixes: tuple[str, ...]
    origin_of: Callable[[bytes], Origin]


def _origin(is_begun_by_us: object, is_unedited: object) -> Origin:
    return "foreign" if not is_begun_by_us else "ours" if is_unedited else "edited"


def _is_intact(content: bytes, unsealed_form: bytes) -> bool:
    """The first release sealed nothing, so its files are judged by their form."""
    return sealed(content) == content if has_seal(content) else bool(re.match(unsealed_form, content, re.S))


def _page(landmark: str, content: bytes) -> Origin:
    return _origin(
        b'<meta name="generator" content="cleatcheck ' in content and re.search(landmark.encode(), content),
        _is_intact(content, rb"<!DOCTYPE html>\n.*</(main|script)>\n</body>\n</html>\Z"),
    )


def _drawing(mark: bytes, content: bytes) -> Origin:
    # Only sheets have viewports. Any program that saves a drawing puts its own date in place of this one.
    return _origin(
        re.search(rb"\n%s_[0-9A-F]{8}\r?\n" % mark, content) and b"CC-VIEWPORT" not in content,
        _is_intact(content, rb"  0\nSECTION\n.*@ 2000-01-01T00:00:00[0.+:]*\n  0\nENDSEC\n  0\nEOF\n\Z"),
    )


def _results(content: bytes) -> Origin:
    return _origin(
        re.search(rb'"program":\s*"cleatcheck"', content[:200]) and b'"connections"' in content,
        re.fullmatch(rb'\{\n(  "\w+": .*,\n)+  "connections": \[(\n    \{"id": .*)*\n  \]\n\}\n', content),
    )


def _table(opening: str, last_heading: str, content: bytes) -> Origin:
    """It is known by its first and last headings. A value that was typed over another does not show."""
    text = content.decode("utf-8-sig", "replace")
    separator = ";" if ";" in text.partition("\n")[0] else ","
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))
    except csv.Error:
        return "foreign"
    if not (rows and re.match(opening, ",".join(rows[0]))):
        return "foreign"
    is_regular = len(set(map(len, rows))) == 1 and text.endswith("\r\n") and "\ufffd" not in text
    return _origin(True, is_regular and re.fullmatch(last_heading, rows[0][-1]))


def _topics(content: bytes) -> Origin:
    import zipfile
    import zlib

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            markups = (archive.read(name) for name in archive.namelist() if name.endswith("/markup.bcf"))
            return _origin(
                any(b"<CreationAuthor>cleatcheck<" in markup for markup in markups),
                # Ours are undated.
                all(entry.date_time == zipfile.ZipInfo().date_time for entry in archive.infolist()),
            )
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        return "foreign"


def checked_copy_of(model: bytes) -> Kind:
    """Other programs keep our property sets, so only a copy of this very model is sure to hold no one's work."""
    from ..ifc.properties import BEAM_SETS, FITTING_SET
    from ..ifc.strip import without_sets

    def origin_of(content: bytes) -> Origin:
        if f"'{FITTING_SET}".encode() not in content:
            return "foreign"
        names = (FITTING_SET, *BEAM_SETS.values())
        return _origin(True, without_sets(content, names) == without_sets(model, names))

    return Kind(Text("a checked model", "um modelo verificado"), (".ifc",), origin_of)


_HTML = (".html", ".htm")
REPORT = Kind(
    Text("a model's report", "um relatório de modelo"), _HTML, partial(_page, '<main id="overview">')
)
JOINT_REPORT = Kind(
    Text("a calculation sheet", "uma memória de cálculo"),
    _HTML,
    partial(_page, "<h1>(Steel joints|Ligações de aço)</h1>"),
)
CHARTS = Kind(
    Text("a page of charts", "uma página de ábacos"), _HTML, partial(_page, "<title>(Design charts|Ábacos) ")
)
DETAIL = Kind(Text("a detail", "um detalhe"), (".dxf",), partial(_drawing, rb"D\d+"))
JOINT_DRAWING = Kind(
    Text("a joint's drawing", "um desenho de ligação"), (".dxf",), partial(_drawing, b"JOINT")
)
RESULTS_JSON = Kind(Text("a file of results", "um arquivo de resultados"), (".json",), _results)
RESULTS_TABLE = Kind(
    Text("a table of results", "uma tabela de resultados"),
    (".csv",),
    partial(
        _table, "id,beam_name,beam_profile,", "support|force_members|weld_(size|throat)_needed|code_asked"
    ),
)
CAPACITIES = Kind(
    Text("a table of capacities", "uma tabela de resistências"),
    (".csv",),
    partial(
        _table,
        "Beam,Support,Angles,Rows,|Viga,Apoio,Cantoneiras,Linhas,",
        r"(Compress\w+|Tying|Amarração) \(k\w+\)",
    ),
)
TOPICS = Kind(Text("a file of BCF topics", "um arquivo de tópicos BCF"), (".bcf", ".bcfzip"), _topics)
