"""The library's writers replace their own earlier output, and lose nothing else."""

import re
import zipfile
from pathlib import Path

import ezdxf
import pytest

from cleatcheck import export
from cleatcheck.export import Style
from cleatcheck.pipeline import InputError, check_joint

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

JOINT = Path(__file__).parents[2] / "samples" / "double-angle.toml"
WRITERS = {
    "results.json": lambda assessment, path, _: export.write_json(assessment, path),
    "results.csv": export.write_csv,
    "checked.ifc": export.write_ifc,
    "failures.bcf": export.write_bcf,
    "report.html": export.write_report,
    "detail.dxf": lambda assessment, path, style: export.write_detail(assessment, "D01", path, style),
    "sheet.html": lambda _, path, style: export.write_joint_report([("j", check_joint(JOINT))], path, style),
    "joint.dxf": lambda _, path, style: export.write_joint_drawing(check_joint(JOINT), path, style),
}


def unseal(path):
    """Gives it the form that the first release wrote."""
    content = re.sub(rb"<!-- cleatcheck sha256 \w+ -->\n", b"", path.read_bytes())
    path.write_bytes(re.sub(rb"cleatcheck sha256 \w+", b"ezdxf", content))


def edit(path):
    match path.suffix:
        case ".dxf":
            drawing = ezdxf.readfile(path)
            drawing.modelspace().add_text("Checked by me")
            drawing.save()
        case ".bcf":
            with zipfile.ZipFile(path, "a") as archive:
                archive.writestr("note.txt", "Checked by me")
        case _:
            path.write_bytes(path.read_bytes() + b"/* Checked by me */\r\n")


@pytest.mark.parametrize("name", WRITERS)
def test_its_own_file_is_replaced_and_an_edited_one_is_set_aside(mixed, tmp_path, name):
    path, write = tmp_path / name, WRITERS[name]
    path.touch()
    write(mixed, path, Style("pt"))
    write(mixed, path, Style())
    fresh = path.read_bytes()
    assert list(tmp_path.iterdir()) == [path]
    edit(path)
    edited = path.read_bytes()
    with pytest.warns(UserWarning, match="was kept as"):
        write(mixed, path, Style())
    assert (path.read_bytes(), (tmp_path / "superseded" / name).read_bytes()) == (fresh, edited)


@pytest.mark.parametrize("name", [name for name in WRITERS if name.endswith(("html", "dxf"))])
def test_a_file_of_the_first_release_is_known_by_its_form(mixed, tmp_path, name):
    path, write = tmp_path / name, WRITERS[name]
    write(mixed, path, Style())
    unseal(path)
    write(mixed, path, Style())
    unseal(path)
    edit(path)
    with pytest.warns(UserWarning, match="was kept as"):
        write(mixed, path, Style())


@pytest.mark.parametrize("name", WRITERS)
def test_a_users_file_and_a_wrong_suffix_are_refused(mixed, tmp_path, name):
    (tmp_path / name).write_text("the user's")
    for target, cause in ((name, "was not written by cleatcheck"), ("new.dwg", "Give a name that ends in")):
        with pytest.raises(InputError, match=cause):
            WRITERS[name](mixed, tmp_path / target, Style())
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "the user's")]


@pytest.mark.parametrize(("first", "second"), [("report.html", "sheet.html"), ("detail.dxf", "joint.dxf")])
def test_an_output_of_another_kind_is_kept(mixed, tmp_path, first, second):
    WRITERS[first](mixed, tmp_path / first, Style())
    with pytest.raises(InputError, match="was not written by cleatcheck as"):
        WRITERS[second](mixed, tmp_path / first, Style())


def test_with_no_failures_only_its_own_topics_are_removed(mixed, sound, tmp_path):
    path = tmp_path / "topics.bcf"
    export.write_bcf(mixed, path)
    export.write_bcf(sound, path)
    with zipfile.ZipFile(path, "x") as archive:
        archive.writestr("1/markup.bcf", "<CreationAuthor>Ana</CreationAuthor>")
    with pytest.raises(InputError, match="was not written"):
        export.write_bcf(sound, path)
    assert path.exists()


def test_the_model_is_kept_however_its_path_is_spelt(mixed):
    model = mixed.survey.source.path
    with pytest.raises(InputError, match="is an input"):
        export.write_ifc(mixed, model.parent / "not-yet" / ".." / model.name)
