"""Wherever a model says what a part is made of, it is heard."""

import pytest

from tests.builder import Export
from tests.extract.model.editing import Edit


def strengths(connection, table="beam"):
    return tuple(connection.parameters[table].get(key) for key in ("fy", "fu"))


def said(connection):
    return " ".join(text.en for text in connection.assumptions)


def parts(edit, part):
    return {"beam": [edit.beam], "support": [edit.support], "angles": edit.named("Angle")[:1]}.get(
        part, edit.bolts(0)[:1]
    )


@pytest.mark.parametrize("part", ["beam", "support", "angles", "bolts"])
@pytest.mark.parametrize("material", ["Madeira", "Alumínio", "Concrete"])
def test_a_meshed_part_of_another_material_stays_in_the_ledger_unchecked(tmp_path, part, material):
    edit = Edit(tmp_path, export=Export(representation="tessellated", bolts="proxy", wrong_classes=True))
    proxies = edit.named("Bolt")[:1]
    edit.make_of(proxies if part == "bolts" else parts(edit, part), material)
    found = edit.checked()
    assert (found.seen.type, found.status) == ("double-angle", "not-checked")
    assert f'"{material}" of the {part}' in found.reason.en


def test_the_settings_can_declare_a_material(tmp_path):
    edit = Edit(tmp_path)
    edit.make_of([edit.beam], "Aço inox")
    found = edit.checked('[grades."aco inox"]\nfy = 205\nfu = 515')
    assert (found.status, strengths(found)) == ("pass", (205, 515))


def test_angles_on_a_solid_timber_joist_are_warned_of(tmp_path):
    edit = Edit(tmp_path)
    edit.replace(edit.beam, edit.box((14, -40, 2700), (3000, 40, 2950)))
    edit.make_of([edit.beam], "Timber")
    for angle, side in zip(edit.named("Angle"), (1, -1), strict=True):
        edit.move(angle, (0, 37 * side, 0))
    assert any("1 pair(s) of upright angles" in warning.en for warning in edit.survey().warnings)


def test_a_category_alone_tells(tmp_path):
    edit = Edit(tmp_path)
    edit.make_of([edit.beam], "Default", Category="Wood")
    assert '"Wood"' in edit.checked().reason.en


def test_an_assembly_s_material_speaks_for_parts_that_have_none(tmp_path):
    edit = Edit(tmp_path)
    assembly = edit.aggregate(edit.rooted("IfcElementAssembly"), edit.beam, *edit.named("Angle"))
    edit.make_of([assembly], "S235")
    edit.make_of(edit.named("Angle"), None)
    found = edit.checked()
    assert (strengths(found), strengths(found, "angle")) == ((345, 450), (235, 360))
    edit.make_of([assembly], "S355")
    assert strengths(edit.checked(), "angle") == (250, 400)


def test_bolts_are_of_their_assembly_s_other_metal(tmp_path):
    edit = Edit(tmp_path)
    edit.make_of(edit.bolts(1), None)
    edit.make_of([edit.aggregate(edit.rooted("IfcElementAssembly"), *edit.bolts(1))], "Stainless steel")
    assert '"Stainless steel" of the bolts' in edit.checked().reason.en


def test_of_a_range_of_strengths_the_lower_bound_counts(tmp_path):
    edit = Edit(tmp_path)
    upper, lower = (edit.new("IfcPressureMeasure", value) for value in (510e6, 360e6))
    held = edit.new("IfcPropertyBoundedValue", "UltimateStress", None, upper, lower)
    edit.new("IfcMaterialProperties", "Pset_MaterialSteel", None, [held], edit.make_of([edit.beam], "A992"))
    assert strengths(edit.checked())[1] == 360


def in_a_property(edit):
    edit.describe([edit.beam], "Peça", Tipo_de_aço=("IfcLabel", "S235JR"))


def in_the_description(edit):
    edit.beam.Description = "W310 S235JR"


def on_the_type(edit):
    kind = edit.rooted("IfcBeamType", PredefinedType="BEAM")
    edit.rooted("IfcRelDefinesByType", RelatedObjects=[edit.beam], RelatingType=kind)
    edit.make_of([kind], "S235JR")


def in_a_profile_set(edit):
    profile = edit.new("IfcMaterialProfile", Material=edit.new("IfcMaterial", "S235JR"))
    usage = edit.new("IfcMaterialProfileSetUsage", edit.new("IfcMaterialProfileSet", None, None, [profile]))
    edit.rooted("IfcRelAssociatesMaterial", RelatedObjects=[edit.beam], RelatingMaterial=usage)


def on_a_copy(edit):
    edit.make_of([edit.copy(edit.beam, "IfcBuildingElementProxy")], "S235JR")


@pytest.mark.parametrize(
    "tell", [in_a_property, in_the_description, on_the_type, in_a_profile_set, on_a_copy]
)
def test_a_weaker_second_grade_counts_and_is_said(tmp_path, tell):
    edit = Edit(tmp_path)
    tell(edit)
    found = edit.checked()
    assert strengths(found) == (235, 360) and "the weaker counts" in said(found)


@pytest.mark.parametrize(("prefix", "size"), [(None, 1e6), ("KILO", 1e3), ("MEGA", 1.0)])
@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_a_material_s_strengths_are_read_in_the_model_s_unit(tmp_path, schema, prefix, size):
    edit = Edit(tmp_path, export=Export(schema=schema))
    units = edit.file.by_type("IfcUnitAssignment")[0]
    units.Units = [*units.Units, edit.new("IfcSIUnit", None, "PRESSUREUNIT", prefix, "PASCAL")]
    material, values = (
        edit.make_of([edit.beam], "Steel"),
        {"YieldStress": 300 * size, "UltimateStress": 380 * size},
    )
    if schema == "IFC2X3":
        edit.new("IfcMechanicalSteelMaterialProperties", material, **values)
    else:
        held = [
            edit.new("IfcPropertySingleValue", k, None, edit.new("IfcPressureMeasure", x))
            for k, x in values.items()
        ]
        edit.new("IfcMaterialProperties", "Pset_MaterialSteel", None, held, material)
    found = edit.checked()
    assert strengths(found) == (300, 380) and "the model states YieldStress" in said(found)


@pytest.mark.parametrize(
    ("values", "fy"),
    [
        ({"Tensão_de_escoamento": ("IfcLabel", "23,5 kN/cm²")}, 235),
        ({"Yield_strength": ("IfcText", "36 ksi")}, 248.2),
        ({"fy": ("IfcReal", 220.0), "fu": ("IfcReal", 340.0)}, 220),
        ({"Fy": ("IfcForceMeasure", 120.0)}, 345),
        ({"Fy": ("IfcReal", 120.0), "Fz": ("IfcReal", 10.0)}, 345),
    ],
)
def test_an_element_s_strengths_are_read_but_not_its_forces(tmp_path, values, fy):
    edit = Edit(tmp_path)
    edit.describe([edit.beam], "Data", **values)
    assert strengths(edit.checked())[0] == fy


def redraw_bolts(edit, diameter, extra=0.0):
    """As bare cylinders, `extra` longer than their grips."""
    angle = next(end.tables["angle"] for end in edit.known if end.type == "double-angle")
    for bolt in edit.named("Bolt"):
        is_in_web = bolt in edit.bolts(1)
        grip = angle["thickness"] * (1 + is_in_web) + (6.0 if is_in_web else 7.6)
        placement = bolt.ObjectPlacement
        edit.shape(bolt, edit.rod((0, 0, 0), (0, 0, 1), grip + extra, diameter))
        bolt.ObjectPlacement, bolt.NominalDiameter = placement, None


@pytest.mark.parametrize(
    ("drawn", "extra", "name", "bolt"),
    [
        (21.5, 0, "Bolt", 20),
        (21.5, 30, "Bolt", 20),
        (18, 0, "Bolt", 16),
        (22, 2, "Bolt", 20),
        (22, 30, "Bolt", 22),
        (22, 0, "M22x60", 22),
        (19.05, 0, "Bolt", 19.05),
        (19, 0, "Bolt", 19),
    ],
)
def test_a_cylinder_may_be_the_hole_of_a_smaller_bolt(tmp_path, drawn, extra, name, bolt):
    edit = Edit(tmp_path, export=Export(holes=False))
    redraw_bolts(edit, drawn, extra)
    for fastener in edit.named("Bolt"):
        fastener.Name = name
    found = edit.checked()
    assert found.parameters["bolts"]["diameter"] == pytest.approx(bolt, abs=0.02)
    assert ("taken as the holes" in said(found)) == (bolt < drawn)


@pytest.mark.parametrize(("others", "fu"), [("A325", 415), ("3.6", 300)])
def test_bolts_that_are_only_holes_get_the_weakest_grade(tmp_path, others, fu):
    edit = Edit(tmp_path, export=Export(holes=True), bolt_grade=others)
    for bolt in edit.bolts(1):
        edit.file.remove(bolt)
    found = edit.checked()
    assert found.parameters["bolts"]["fu"] == fu and "do not take the grade" in said(found)


def test_a_bolt_drawn_twice_has_the_weaker_grade_of_the_two(tmp_path):
    edit = Edit(tmp_path)
    edit.make_of([edit.copy(edit.bolts(1)[0], "IfcMechanicalFastener")], "4.6")
    assert edit.checked().parameters["bolts"]["fu"] == 400
