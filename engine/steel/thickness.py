"""The lower strengths of thick steel."""

from dataclasses import replace

from .grades import SteelGrade

# Above each thickness in mm: fy and fu. EN 1993-1-1 Table 3.1 up to 80 mm, and EN 10025-2 beyond.
# An ASTM grade that is not made so thick counts as the next that is. None of the standards' texts was read.
_STEPS: dict[str, tuple[tuple[float, float, float], ...]] = {
    "S235": ((40, 215, 360), (100, 195, 350), (150, 185, 340), (200, 175, 340)),
    "S275": ((40, 255, 410), (80, 235, 410), (100, 225, 400), (150, 215, 380), (200, 205, 380)),
    "S355": ((40, 335, 470), (80, 315, 470), (100, 295, 450), (150, 285, 450), (200, 275, 450)),
    "A36": ((200, 220, 400),),
    "A572 Gr 42": ((150, 250, 400), (200, 220, 400)),
    "A572 Gr 50": ((100, 290, 415), (150, 250, 400), (200, 220, 400)),
    "A572 Gr 55": ((50, 345, 450), (100, 290, 415), (150, 250, 400), (200, 220, 400)),
    "A572 Gr 60": ((31.75, 380, 485), (50, 345, 450), (100, 290, 415), (150, 250, 400), (200, 220, 400)),
    "A588": ((100, 315, 460), (125, 290, 435)),
}


def at_thickness(grade: SteelGrade, thickness: float) -> SteelGrade:
    for above, fy, fu in reversed(_STEPS.get(grade.name, ())):
        if thickness > above:
            return replace(grade, fy=min(fy, grade.fy), fu=min(fu, grade.fu))
    return grade
