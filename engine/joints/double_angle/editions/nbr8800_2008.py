"""NBR 8800:2008, after Nogueira (2017)."""

from ....core.text import Text
from ..form import Form
from ..states import angles, beam, bearing, blocks, bolts, support, welds
from .rule import rule


def beam_leg_bolted(form: Form) -> bool:
    return form.beam_leg_bolted


def support_leg_bolted(form: Form) -> bool:
    return form.support_leg_bolted


def _coped(form: Form) -> bool:
    return form.coped


def _welded(form: Form) -> bool:
    return form.welded


def _on_web(form: Form) -> bool:
    return form.support_spans and form.support_kind != "column-flange"


def _on_flange(form: Form) -> bool:
    return form.support_spans and form.support_kind == "column-flange"


# fmt: off
RULES = (
    rule(bolts.bolt_shear, "bolts",
         Text("Web bolts in shear", "Cisalhamento dos parafusos da alma"),
         "6.3.3.2", beam_leg_bolted),
    rule(bolts.bolt_shear_tension, "bolts",
         Text("Support bolts in shear and tension", "Tração e cisalhamento dos parafusos do apoio"),
         "6.3.3.4, 6.3.5", support_leg_bolted),
    rule(bearing.web_bearing, "beam",
         Text("Bearing on the beam web", "Pressão de contato na alma da viga"),
         "6.3.3.3", beam_leg_bolted),
    rule(bearing.angle_bearing_beam_leg, "angles",
         Text("Bearing on the beam legs", "Pressão de contato nas abas da viga"),
         "6.3.3.3", beam_leg_bolted),
    rule(bearing.angle_bearing_support_leg, "angles",
         Text("Bearing on the support legs", "Pressão de contato nas abas do apoio"),
         "6.3.3.3", support_leg_bolted),
    rule(bearing.support_bearing, "support",
         Text("Bearing on the support", "Pressão de contato no apoio"),
         "6.3.3.3", support_leg_bolted),
    rule(blocks.web_tearing, "beam",
         Text("Web tearing under N and V", "Rasgamento da alma sob N e V"),
         "Jönsson (2015)", _coped),
    rule(blocks.angle_tearing_beam_leg, "angles",
         Text("Beam legs tearing under N and V", "Rasgamento das abas da viga sob N e V"),
         "Jönsson (2015)", beam_leg_bolted),
    rule(blocks.angle_tearing_support_leg, "angles",
         Text("Support legs tearing under N and V", "Rasgamento das abas do apoio sob N e V"),
         "Jönsson (2015)", support_leg_bolted),
    rule(blocks.web_block_shear, "beam",
         Text("Block shear of the web", "Colapso por rasgamento da alma"),
         "6.5.6"),
    rule(blocks.angle_block_shear_beam_leg, "angles",
         Text("Block shear of the beam legs", "Colapso por rasgamento das abas da viga"),
         "6.5.6", beam_leg_bolted),
    rule(blocks.angle_block_shear_support_leg, "angles",
         Text("Block shear of the support legs", "Colapso por rasgamento das abas do apoio"),
         "6.5.6", support_leg_bolted),
    rule(angles.angle_section, "angles",
         Text("Section of the angles", "Seção das cantoneiras"),
         "6.5.3–6.5.5"),
    rule(angles.angle_stress, "angles",
         Text("Combined stress in the angles", "Tensões combinadas nas cantoneiras"),
         "von Mises"),
    rule(bolts.angle_bending, "angles",
         Text("Bending of the support legs", "Flexão das abas do apoio"),
         "von Mises", support_leg_bolted),
    rule(welds.welded_leg_bending, "angles",
         Text("Bending of the welded support legs", "Flexão das abas soldadas no apoio"),
         "von Mises", lambda form: not form.support_leg_bolted),
    rule(welds.weld_metal, "welds",
         Text("Weld metal", "Metal da solda"),
         "6.2.5", _welded),
    rule(welds.weld_base_metal, "welds",
         Text("Base metal at the welds", "Metal-base junto às soldas"),
         "6.2.5, 6.5.5", _welded),
    rule(beam.web_shear, "beam",
         Text("Beam web in shear", "Cisalhamento da alma da viga"),
         "6.5.5"),
    rule(beam.web_tension, "beam",
         Text("Beam web in tension", "Tração na alma da viga"),
         "6.5.3"),
    rule(beam.cope_stress, "beam",
         Text("Combined stress at the cope", "Tensões combinadas no recorte"),
         "von Mises", _coped),
    rule(beam.cope_stability, "beam",
         Text("Bending and buckling at the cope", "Flexão e instabilidade no recorte"),
         "5.5.1.2, G", _coped),
    rule(support.support_web_bending, "support",
         Text("Bending of the support web", "Flexão da alma do apoio"),
         "AISC Manual 9", _on_web),
    rule(support.column_flange_bending, "support",
         Text("Bending of the column flange", "Flexão da mesa do pilar"),
         "EN 1993-1-8 6.2.4", _on_flange),
    rule(support.column_web_yield, "support",
         Text("Local yield of the column web", "Escoamento local da alma do pilar"),
         "5.7.3", _on_flange),
)
# fmt: on
