"""Checks a model under loads so light that whatever is checked passes."""

from cleatcheck.pipeline import check_model


def checked(path, N=0.0, V=5.0, more=""):
    settings = path.with_name("settings.toml")
    settings.write_text(f'{more}\n[rule]\nN = {N}\nV = {V}\n[defaults]\nbolts = "A325"\n')
    return check_model(path, settings=settings)


def edited(edit, **loads):
    """The connection at the end of B1 that is nearer to S1."""
    edit.file.write(str(edit.path))
    ends = [c for c in checked(edit.path, **loads).connections if c.seen.key[0] == edit.beam.id()]
    return min(ends, key=lambda connection: connection.seen.point[0])


def said(texts):
    return " ".join(text.en for text in texts if text)
