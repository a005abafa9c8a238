"""Expected values are the sheets' own cells, converted here."""

import pytest

from tests.extract.forces.making import KIP, TF, said


def forces_at(table, member, end, case=None):
    rows = [
        r for r in table.records() if (r["member"], r["end"]) == (member, end) and case in (None, r["case"])
    ]
    return sorted((row["N"], row["V"]) for row in rows)


def near(*rows, unit=1.0, within=1e-6):
    return [pytest.approx((N * unit, V * unit), abs=within) for N, V in sorted(rows)]


def test_etabs_envelope_in_tonnes_on_a_later_sheet(read, shared):
    table = read(shared / "forces/etabs_diseno_vigas.xlsx")
    corners = [(N, V) for N in (47.0536, -53.3353) for V in (57.7785, -17.8012)]
    assert (table.layout, table.cases) == ("ETABS", ("ENVOLVENTE",))
    assert forces_at(table, "2", "start") == forces_at(table, "2", "end") == near(*corners, unit=TF)
    assert "combination" not in said(table.warnings)


def test_sap2000_resorted_with_added_columns(read, shared):
    table = read(shared / "forces/sap2000_element_forces.xls")
    assert (table.layout, len(table.members), table.warnings) == ("SAP2000", 87, ())
    start = [(N, V) for N in (76.398, -138.369) for V in (-4.289, 6.237)]
    end = [(N, V) for N in (76.489, -138.278) for V in (4.475, -6.05)]
    assert forces_at(table, "10 dia bar - 636", "start") == near(*start)
    assert forces_at(table, "10 dia bar - 636", "end") == near(*end)


def test_staad_in_kips_with_continuation_rows(read, shared):
    table, case = read(shared / "forces/staad_beam_end_forces.xlsx"), "1002 1.2D+1.6L (N-S)"
    assert (table.layout, len(table.rows.N), table.warnings) == ("STAAD", 56, ())
    assert forces_at(table, "1", "end", case) == near((0, 31.615), unit=KIP)
    # Beam 4 runs from node 5 to node 2.
    assert forces_at(table, "4", "start", case) == near((0, 32.14), unit=KIP)
    assert forces_at(table, "4", "end", case) == near((0, -31.975), unit=KIP)


def test_saf_keeps_its_combinations(read, shared):
    table = read(shared / "forces/saf_example1.xlsx")
    assert (table.cases, list(table.dropped)) == (("Combi1", "Combi2"), ["LC1", "LC2", "LC3"])
    assert forces_at(table, "B1", "start", "Combi1") == near((-2.54559631, -0.14397625))
    assert forces_at(table, "B14", "start", "Combi1") == near((-0.056, 0.753), within=5e-4)
    assert "serviceability" in said(table.cautions)
    assert len(table.frame.members) == 31


def test_saf_with_descending_stations_and_no_combination(read, shared):
    table = read(shared / "forces/saf_steel_truss.xlsx")
    assert forces_at(table, "Beam0Upperchord", "start") == near((-10.407, 1.936), within=5e-4)
    assert forces_at(table, "Beam0Upperchord", "end") == near((-10.407, 2.064), within=5e-4)
    assert all("combination" in table.warnings[0].to(language) for language in ("en", "pt"))
