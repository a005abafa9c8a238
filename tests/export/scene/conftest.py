import base64
import io
import json

import numpy as np
import pytest

from tests.conftest import ROOT

_UNPACK = """async ([packed, ids]) => {
  const scene = await readScene(packed);
  const arrays = [];
  const apart = (key, value) => (ArrayBuffer.isView(value) ? arrays.push(value) && value.length : value);
  const text = JSON.stringify([scene.members, ids.map(scene.partsAt)], apart);
  const reader = new FileReader();
  await new Promise((done) => ((reader.onload = done), reader.readAsDataURL(new Blob(arrays))));
  return [text, reader.result.split(",")[1] ?? ""];
}"""


@pytest.fixture(scope="module")
def unpack(browser):
    """The members and the ends by id, as a page gets them. Each part gains its `triangles`, in world mm."""
    page = browser.new_page()
    page.add_script_tag(path=ROOT / "export" / "report" / "static" / "scene-data.js")

    def unpack(scene, ids):
        text, arrays = page.evaluate(_UNPACK, [json.loads(json.dumps(scene)), ids])
        (members, ends), stream = json.loads(text), io.BytesIO(base64.b64decode(arrays))
        for end in filter(None, ends):
            for part in end["parts"]:
                positions = np.frombuffer(stream.read(4 * part["positions"]), np.float32).reshape(-1, 3)
                indices = np.frombuffer(stream.read(4 * part["indices"]), np.uint32).reshape(-1, 3)
                part["triangles"] = (positions + np.array(end["origin"], float))[indices]
        return members, dict(zip(ids, ends, strict=True))

    return unpack
