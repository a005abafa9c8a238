"""The review of grades: those that the model names but are unknown, and the parts that have none."""

from collections import Counter, defaultdict
from typing import Any

from ...engine.codes import Code
from ...engine.joints import find_end_family
from ...engine.steel.grades import known_bolts, known_steels
from ...extract.ifc.material_words import plain
from ...extract.survey import Survey
from ...pipeline.assess import overrides_by_end
from ...pipeline.grades import PARTS
from ...pipeline.labels import connection_ids
from ...pipeline.settings import Settings
from ...pipeline.specify import Specifier


class _Tally:
    """How many joints have each unknown text, each part without a grade, and each known grade."""

    def __init__(self, survey: Survey, settings: Settings, code: Code) -> None:
        self.unknown, self.defaults, self.named = Counter[str](), Counter[str](), Counter[str]()
        self.parts = defaultdict[str, dict[str, None]](dict)
        ends, families = survey.ends, {name: find_end_family(name) for name in survey.families}
        overrides, _ = overrides_by_end(
            ends, connection_ids(ends) if settings.override else (), settings.override
        )
        specify = Specifier(ends, families, settings, code).specify
        joints = Counter(specify(end, own) for end, own in zip(ends, overrides, strict=True) if end.family)
        for joint, count in joints.items():
            graded = joint.graded
            self.unknown.update({text: count for _, x in graded for text in x.unknown})
            self.defaults.update({part: count for part, x in graded if x.is_default})
            self.named.update({x.keys["grade"]: count for _, x in graded if x.keys and not x.is_default})
            for part, text in ((part, text) for part, x in graded for text in x.unknown):
                self.parts[text][part] = None


def grades_view(survey: Survey, settings: Settings, code: Code) -> dict[str, Any]:
    now = bare = _Tally(survey, settings, code)
    if settings.aliases or settings.grades:
        # A text that the settings have settled stays in the list, where its choice can be changed.
        bare = _Tally(survey, Settings(), code)
    spellings = {plain(text): text for text in (*settings.grades, *settings.aliases)}
    counts, parts = bare.unknown | now.unknown, bare.parts | now.parts
    unknown = [
        {
            "text": text,
            "key": spellings.get(plain(text), text),
            "parts": [PARTS[part] for part in parts[text]],
            "of_steel": bool(parts[text].keys() - {"bolts"}),
            "ends": now.unknown[text] or count,
            "is_open": text in now.unknown,
        }
        for text, count in counts.most_common()
        if text in now.unknown or plain(text) in spellings
    ]
    return {
        "unknown": unknown,
        "defaults": [
            {"part": x, "words": PARTS[x], "ends": now.defaults[x]} for x in PARTS if now.defaults[x]
        ],
        "named": now.named.most_common(),
        "steels": [{"name": x.name, "fy": x.fy, "fu": x.fu} for x in known_steels(code)],
        "bolts": [{"name": x.name, "fu": x.fu} for x in known_bolts(code)],
        "default_steel": code.default_steel,
        "default_bolts": code.default_bolts,
    }
