import re

from cleatcheck.pipeline.settings import load_settings
from tests.extract.forces.making import rows_of


def test_the_manuals_examples_load(samples, read, tmp_path):
    manual = (samples.parent / "docs/using/forces.md").read_text(encoding="utf-8")
    assert rows_of(read(re.findall(r"```csv\n(.*?)```", manual, re.DOTALL)[0]))[0] == (
        "V12",
        "start",
        "ULS1",
        40,
        120,
    )
    path = tmp_path / "all.toml"
    path.write_text("".join(re.findall(r"```toml\n(.*?)```", manual, re.DOTALL)), encoding="utf-8")
    forces = load_settings(path).forces
    assert forces.mapping["Story2/B4"] == ("V21", "V22") and forces.match.offset == (-12500, 4000, 0)
    assert (forces.columns.V, forces.properties[0].signs.axial) == ("Shear-z", "compression")
