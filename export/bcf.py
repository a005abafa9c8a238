"""failures.bcf: a topic, a viewpoint and a snapshot per failing connection, in BCF 2.1, which most viewers read."""

import re
import uuid
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, tostring

from ..engine.core.text import Text
from ..extract.survey import ModelSource
from ..pipeline.assessment import Assessment, Connection
from .basis import checked_by, title_of
from .ledger import name_of
from .scene.snapshots import FIELD_OF_VIEW, Snapshot, snapshots_of
from .style import Style
from .values import case_in_words, forces_in_words, label_of, not_covered_of, remedy_of
from .welds import headings_of, needed_in_words
from .words import END, STATUS, STATUS_COLOUR

_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_OID, "cleatcheck")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_WHERE = Text(
    "Beam {beam} ({end}) on {support}. {joint}.", "Viga {beam} ({end}) apoiada em {support}. {joint}."
)
_GOVERNING = Text(
    "Utilisation {u} in case {case} ({forces}): {state} ({clause}).",
    "Aproveitamento {u} no caso {case} ({forces}): {state} ({clause}).",
)
_FIX = Text("{description} (utilisation {u})", "{description} (aproveitamento {u})")
_FIXES = Text("Fixes, the cheapest first", "Correções, da mais econômica à mais cara")
_NO_FIX = Text("No fix found", "Nenhuma correção encontrada")
_WARNINGS = Text("Warnings", "Avisos")
_ASSUMPTIONS = Text("Assumptions", "Hipóteses")
_NOT_COVERED = Text("Not covered", "Fora do escopo da verificação")


def write_bcf(assessment: Assessment, path: Path, style: Style) -> None:
    """If nothing fails there is no file: one left at `path` is removed."""
    failing = sorted((c for c in assessment.connections if c.status == "fail"), key=lambda c: c.severity)
    if not failing:
        path.unlink(missing_ok=True)
        return
    date = _date_of_inputs(assessment)
    version = Element("Version", VersionId="2.1")
    _child(version, "DetailedVersion", "2.1")
    with zipfile.ZipFile(path, "w") as archive:

        def store(name: str, root: Element) -> None:
            content = tostring(root, encoding="unicode")
            document = f'<?xml version="1.0" encoding="UTF-8"?>\n{_NOT_XML.sub("�", content)}'
            archive.writestr(zipfile.ZipInfo(name), document, zipfile.ZIP_DEFLATED)

        store("bcf.version", version)
        for connection, snapshot in zip(
            failing, snapshots_of(assessment.survey.scenery, failing), strict=True
        ):
            topic = _guid("topic", connection)
            # The BCF documentation calls an archive without entries for its folders incorrect.
            archive.mkdir(topic, 0o755)
            store(f"{topic}/markup.bcf", _markup(connection, assessment, date, style))
            store(f"{topic}/viewpoint.bcfv", _viewpoint(connection, snapshot, assessment.survey.source))
            archive.writestr(zipfile.ZipInfo(f"{topic}/snapshot.png"), snapshot.png, zipfile.ZIP_DEFLATED)


def _date_of_inputs(assessment: Assessment) -> str:
    """A topic needs a date. That of the newest input moves on with each revision, but not with each run."""
    times = []
    for given in assessment.inputs:
        with suppress(OSError, OverflowError, ValueError):
            times.append(datetime.fromtimestamp(given.path.stat().st_mtime, UTC))
    return max(times, default=datetime.now(UTC)).strftime("%Y-%m-%dT%H:%M:%SZ")


def _guid(role: str, connection: Connection) -> str:
    """The same in every run, so that importing a later file updates a topic and does not double it."""
    return str(uuid.uuid5(_NAMESPACE, f"{role} {connection.id!a}"))


def _child(parent: Element, tag: str, text: str) -> None:
    SubElement(parent, tag).text = text


def _markup(connection: Connection, assessment: Assessment, date: str, style: Style) -> Element:
    seen, markup = connection.seen, Element("Markup")
    model = SubElement(SubElement(markup, "Header"), "File", isExternal="true")
    _child(model, "Filename", assessment.survey.source.path.name)
    topic = SubElement(
        markup, "Topic", Guid=_guid("topic", connection), TopicType="Error", TopicStatus="Open"
    )
    title = f"{label_of(seen.beam.element)} ({style(END[seen.end])}): {style(STATUS['fail'])}"
    if connection.outcome and connection.outcome.utilisation > 1:
        title += f", {style.utilisation(connection.utilisation)}"
    _child(topic, "Title", f"{connection.detail.mark} {title}" if connection.detail else title)
    _child(topic, "CreationDate", date)
    _child(topic, "CreationAuthor", "cleatcheck")
    _child(topic, "Description", "\n".join(_description(connection, assessment, style)))
    viewpoints = SubElement(markup, "Viewpoints", Guid=_guid("view", connection))
    _child(viewpoints, "Viewpoint", "viewpoint.bcfv")
    _child(viewpoints, "Snapshot", "snapshot.png")
    return markup


def _description(connection: Connection, assessment: Assessment, style: Style) -> Iterator[str]:
    seen, remedy, asked = connection.seen, remedy_of(connection), assessment.code
    beam, support = label_of(seen.beam.element), label_of(seen.support) or "?"
    yield style(
        _WHERE.format(beam=beam, end=END[seen.end], support=support, joint=name_of(connection, assessment))
    )
    if outcome := connection.outcome:
        worst = outcome.governing
        yield style(_GOVERNING).format(
            u=style.utilisation(outcome.utilisation),
            case=case_in_words(worst, style),
            forces=style(Text(", ", "; ")).join(forces_in_words(worst, style)),
            state=style(worst.state.title),
            clause=worst.state.clause,
        )
    if connection.reason:
        yield style(connection.reason)
    if needed := needed_in_words(connection, asked, style):
        yield f"{style(headings_of(asked).needed)}: {needed}."
    fixes = [
        _FIX.format(description=fix.description, u=style.utilisation(fix.utilisation))
        if outcome
        else fix.description
        for fix in remedy.fixes
    ]
    sections: tuple[tuple[Text, Sequence[Text]], ...] = (
        (_FIXES, fixes),
        (_NO_FIX, [remedy.obstacle] if remedy.obstacle else []),
        (_WARNINGS, connection.warnings),
        (_ASSUMPTIONS, connection.assumptions),
        (_NOT_COVERED, not_covered_of(connection)),
    )
    for heading, items in sections:
        if items:
            yield f"\n{style(heading)}:"
            yield from (f"- {style(item)}" for item in items)
    code = title_of(checked_by(connection, assessment))
    yield "\n" + " · ".join(filter(None, (style(code), seen.beam.storey, connection.id)))


def _viewpoint(connection: Connection, snapshot: Snapshot, source: ModelSource) -> Element:
    seen, view = connection.seen, Element("VisualizationInfo", Guid=_guid("view", connection))
    components = SubElement(view, "Components")
    selection = SubElement(components, "Selection")
    for part in (seen.beam.element, *seen.fittings):
        SubElement(selection, "Component", IfcGuid=part.global_id)
    SubElement(components, "Visibility", DefaultVisibility="true")
    if seen.fittings:
        red = SubElement(SubElement(components, "Coloring"), "Color", Color=STATUS_COLOUR["fail"][1:].upper())
        for part in seen.fittings:
            SubElement(red, "Component", IfcGuid=part.global_id)
    eye, direction, up, _ = snapshot
    # A viewer believes the unit that the file declares, even where the check had to overrule it.
    metres = source.declared_length_unit / source.length_unit / 1000
    camera = SubElement(view, "PerspectiveCamera")
    vectors = {"CameraViewPoint": eye * metres, "CameraDirection": direction, "CameraUpVector": up}
    for tag, vector in vectors.items():
        parent = SubElement(camera, tag)
        for axis, value in zip("XYZ", vector.tolist(), strict=True):
            _child(parent, axis, f"{value:.6f}")
    _child(camera, "FieldOfView", str(FIELD_OF_VIEW))
    return view
