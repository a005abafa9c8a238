"""Times the 3D view of a report, with and without WebGL: `python -m benchmarks.viewer report.html`."""

import argparse
import shutil
import statistics
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

_RUNS = 15
_BROWSERS = {"WebGL": [], "no WebGL": ["--disable-3d-apis"]}
# The viewer asks for its frame first, so this one is called once that is drawn. Reading a pixel waits for the GPU.
_TIMED = """async (action) => {
  const canvas = () => document.querySelector("#frame canvas");
  const frame = () => new Promise(requestAnimationFrame);
  await frame();
  let start = performance.now();
  if (action === "turn") {
    requestAnimationFrame(() => (start = performance.now()));
    canvas().dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
  } else document.querySelector(action).click();
  do await frame(); while (!canvas());
  await createImageBitmap(canvas(), 0, 0, 1, 1);
  return performance.now() - start;
}"""


def _figures(page: Page, report: Path) -> dict[str, float]:
    def median(*actions: str) -> float:
        return statistics.median(page.evaluate(_TIMED, action) for action in actions)

    page.goto(report.resolve().as_uri())
    return {
        "report usable": page.evaluate("performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd"),
        "3D started": median('nav a[href="#frame"]'),
        "a frame, turning the model": median(*["turn"] * _RUNS),
        "opening a joint": median(*(f"#ends tr:nth-child({row + 1}) .to-frame" for row in range(_RUNS))),
        "a frame, turning a joint": median(*["turn"] * _RUNS),
    }


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.viewer", description=__doc__)
    parser.add_argument("report", type=Path, help=f"of a model with at least {_RUNS} beam ends")
    report = parser.parse_args().report
    with sync_playwright() as playwright:
        for name, flags in _BROWSERS.items():
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
            figures = _figures(browser.new_page(viewport={"width": 1366, "height": 768}), report)
            print(f"{name}: " + "; ".join(f"{what} {time:.0f} ms" for what, time in figures.items()))
            browser.close()


if __name__ == "__main__":
    main()
