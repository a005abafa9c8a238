"""What a user does in the page."""

from base64 import b64encode
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

_DRAGGED = """(files) => {
  const transfer = new DataTransfer();
  const bytes = (data) => Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
  for (const [name, data] of files) transfer.items.add(new File([bytes(data)], name));
  return transfer;
}"""
# The middle of the first patch of a colour in the 3D view, in the window's coordinates.
_PATCH = """([r, g, b]) => {
  const canvas = document.querySelector(".viewer canvas");
  if (!canvas?.width) return null;
  const { width, height } = canvas, box = canvas.getBoundingClientRect();
  const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
  const is = (at) => data[4 * at] === r && data[4 * at + 1] === g && data[4 * at + 2] === b;
  for (let at = 0; at < width * height; at++) {
    if ([0, -3, 3, -3 * width, 3 * width].every((step) => is(at + step))) {
      return [box.left + ((at % width) * box.width) / width, box.top + (Math.floor(at / width) * box.height) / height];
    }
  }
}"""
FAILING = (0xCF, 0x22, 0x2E)


def drop(page, *files, on="#drop"):
    """Each is a path or a (name, bytes) pair."""
    pairs = [(x.name, x.read_bytes()) if isinstance(x, Path) else x for x in files]
    transfer = page.evaluate_handle(_DRAGGED, [(name, b64encode(data).decode()) for name, data in pairs])
    for event in ("dragenter", "dragover", "drop"):
        page.dispatch_event(on, event, {"dataTransfer": transfer})


def send(page):
    page.click("[data-action=send]")


def check(page):
    """From the review to the results, with their files written."""
    page.click("#review-check")
    page.wait_for_selector("#actions a")


def click_failing_mark(page):
    page.mouse.click(*page.wait_for_function(_PATCH, arg=FAILING, polling=200).json_value())


def download(page, selector):
    with page.expect_download() as started:
        page.click(selector)
    return started.value.suggested_filename, Path(started.value.path())


def place(page):
    return dict(parse_qsl(urlsplit(page.url).fragment))


def rows(page):
    return page.locator("#ends tr[data-id]")
