"""Times the 3D view of a report, with and without WebGL: `python -m benchmarks.viewer report.html`."""

import argparse
import shutil
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import psutil
from playwright.sync_api import Page, sync_playwright

_RUNS = 20
_BROWSERS = {"As the browser comes": [], "Without WebGL": ["--disable-3d-apis"]}
_TURN = 'canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }))'
_OPEN = 'document.querySelectorAll(".to-frame")[run].click()'
_EACH_FRAME = """async () => {{
  const canvas = document.querySelector("#frame canvas");
  for (let run = 0; run < {runs}; run++) {{
    {action};
    await new Promise(requestAnimationFrame);
  }}
}}"""


def _processor_seconds() -> float:
    return sum(sum(child.cpu_times()[:2]) for child in psutil.Process().children(recursive=True))


def _cost(work: Callable[[], object], runs: int = 1) -> str:
    """The processor's time is given too, since it changes little on a busy machine."""
    clock, processor = time.perf_counter(), _processor_seconds()
    work()
    clock, processor = time.perf_counter() - clock, _processor_seconds() - processor
    return f"{1000 * clock / runs:.0f} ms ({1000 * processor / runs:.0f} ms of processor)"


def _figures(page: Page, report: Path) -> Iterator[str]:
    def start() -> None:
        page.evaluate("location.hash = 'frame'")
        page.wait_for_function("document.querySelector('#frame canvas[width]')")

    def repeated(action: str) -> str:
        return _cost(lambda: page.evaluate(_EACH_FRAME.format(runs=_RUNS, action=action)), _RUNS)

    yield f"opening the report: {_cost(lambda: page.goto(report.resolve().as_uri()))}"
    yield f"starting the view: {_cost(start)}"
    yield f"a frame, turning the model: {repeated(_TURN)}"
    yield f"opening a joint: {repeated(_OPEN)}"
    yield f"a frame, turning a joint: {repeated(_TURN)}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.viewer", description=__doc__)
    parser.add_argument("report", type=Path, help=f"of a model with at least {_RUNS} beam ends")
    report = parser.parse_args().report
    with sync_playwright() as playwright:
        for name, flags in _BROWSERS.items():
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            print(name, *_figures(page, report), sep="\n  ")
            browser.close()


if __name__ == "__main__":
    main()
