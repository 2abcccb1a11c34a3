"""Measures the time from a keystroke to the painted result. Run it as `python -m benchmarks.web`."""

import shutil
import statistics
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.web.support import QUIET, Screen, serving

_TYPE = """async input => {
  const result = document.getElementById("result"), times = [];
  for (let step = 0; step < 40; step++) {
    const start = performance.now();
    input.value = (6 + step / 20).toFixed(2);
    input.dispatchEvent(new Event("input"));
    await new Promise(done => new MutationObserver((_, observer) => {
      if (result.hasAttribute("aria-busy")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(done));
    }).observe(result, {attributes: true}));
    times.push(performance.now() - start);
  }
  return times;
}"""


def measure(screen, what):
    screen.brief()
    times = screen.field("welds[0].leg").evaluate(_TYPE)
    print(f"{what}: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")


def main():
    with tempfile.TemporaryDirectory() as folder, serving(Path(folder)) as server, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET).new_page()
        page.goto(server.address)
        screen = Screen(page)
        measure(screen, "The bracket")
        screen.press("Signed PDF")
        measure(screen, "While a PDF is made")
        screen.told("signed")
        screen.go("Compare")
        measure(screen, "Three standards compared and sized")
        screen.go("Check")
        rows = (f"L{row},service,{row % 9},{-row % 61}\n" for row in range(10_000))
        (table := Path(folder) / "loads.csv").write_text("id,basis,Fx [kN],Fy [kN]\n" + "".join(rows))
        screen.open(table)
        measure(screen, "With a table of 10,000 loads")


if __name__ == "__main__":
    main()
