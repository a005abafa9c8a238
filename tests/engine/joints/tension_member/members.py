"""Tension members for the tests, as the tables of a joint file."""

from cleatcheck.pipeline.joints import check_joint


def check(member, *forces, code=None, **end):
    """A36 steel unless the member says otherwise; a force is N in kN, or a whole load."""
    loads = [
        {"case": f"C{number}"} | (force if isinstance(force, dict) else {"N": force})
        for number, force in enumerate(forces, 1)
    ]
    tables = {"type": "tension-member", "member": {"grade": "A36"} | member, "load": loads}
    return check_joint(tables | end, code=code)


def bolts(diameter, *lines, **keys):
    return {"grade": "A325", "diameter": diameter, "line": list(lines)} | keys


def line(gauge, count=3, pitch=70, end=35, **keys):
    return {"gauge": gauge, "count": count, "pitch": pitch, "end": end} | keys


def weld(*lengths, size=5, **keys):
    return {"size": size, "electrode": "E70XX", "lengths": list(lengths)} | keys


def plate(width, thickness):
    return {"shape": "plate", "width": width, "thickness": thickness}


def values(result):
    return {figure.key: figure.value for figure in result.values}


def broken(result):
    return {finding.id for finding in result.findings if not finding.ok}
