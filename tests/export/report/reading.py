"""Reads a page as a checker would: its words, and its arithmetic."""

import math
import re
from html import unescape

import numpy as np

_STEP = re.compile(
    r'<span class="numbers">(.*?)</span></span><span class="result">(?:<span[^>]*>)?([^<]*)</span>', re.S
)
_FUNCTIONS = {
    "sqrt": np.sqrt,
    "ln": np.log,
    "exp": np.exp,
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "min": min,
    "max": max,
    "abs": abs,
    "F": np.float64,
    "pi": math.pi,
    "inf": math.inf,
}
_SIGNS = {
    "×": "*",
    "−": "-",
    "^": "**",
    "²": "**2",
    "³": "**3",
    "⁴": "**4",
    "π": "pi",
    "∞": "inf",
    "sen": "sin",
}
# What a result must be multiplied by to be in the units of the numbers put in.
_FACTORS = {"kN": 1e3, "kN·m": 1e6, "kN·m/rad": 1e6}


def words_of(html):
    """What is read without scripts."""
    html = re.sub(r"<(script|style|template)\b.*?</\1>", " ", html, flags=re.S)
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())


def evaluated(printed):
    source = printed.replace("\u202f", "").replace(",", ".").replace(";", ",")
    for sign, python in _SIGNS.items():
        source = source.replace(sign, python)
    source = re.sub(r"√(\d+)", r"sqrt(\1)", source).replace("√", "sqrt")
    # A bar closes after a value, and opens anywhere else.
    source = re.sub(r"(?<=[\d)if])\|+", lambda bars: ")" * len(bars[0]), source).replace("|", "abs(")
    source = re.sub(r"\d+\.?\d*(e-?\d+)?", r"F(\g<0>)", source)
    with np.errstate(divide="ignore"):
        return float(eval(source, {"__builtins__": {}}, _FUNCTIONS))


def wrong_steps(html):
    """The steps whose printed numbers do not give their printed result."""
    steps = _STEP.findall(html)
    assert len(steps) == html.count('<div class="step') > 0
    wrong = []
    for numbers, result in steps:
        digits, _, unit = unescape(result).partition(" ")
        printed = evaluated(digits) * _FACTORS.get(unit, 1)
        # Five digits go in, which a difference of forces magnifies; a utilisation has three decimals.
        slack = 5.0 if unit == "kN" else 1.1e-3
        if not math.isclose(evaluated(unescape(numbers)), printed, rel_tol=1e-3, abs_tol=slack):
            wrong.append((numbers, result))
    return wrong
