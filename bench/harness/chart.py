"""A bar chart in SVG."""

from html import escape

_COLOURS = {"phorc-off": "#b8c4d0", "phorc-cold": "#6f9fd0", "phorc": "#1f5fa8"}
_LEFT = 160
_WIDTH = 480
_BAR = 13


def draw(times: dict[str, dict[str, float]]) -> str:
    """For each program, the speed of phorc's engines over that of the fastest other one."""
    speeds = {}
    for program, cells in times.items():
        best = min((time for engine, time in cells.items() if engine not in _COLOURS),
                   default=max(cells.values()))
        speeds[program] = {engine: best / cells[engine] for engine in _COLOURS if engine in cells}
    scale = _WIDTH / max([1, *(speed for cells in speeds.values() for speed in cells.values())])
    parts = [_text(10, 20, "Speed over the fastest PHP 8.2, which is the line")]
    for number, (engine, colour) in enumerate(_COLOURS.items()):
        parts += [_bar(380 + 105 * number, 9, _BAR, colour), _text(398 + 105 * number, 20, engine)]
    top = 36
    for program, cells in speeds.items():
        parts.append(_text(10, top + _BAR * len(cells) / 2 + 4, program))
        for engine, speed in cells.items():
            parts += [_bar(_LEFT, top, speed * scale, _COLOURS[engine]),
                      _text(_LEFT + speed * scale + 4, top + _BAR - 3, f"{speed:.2f}")]
            top += _BAR
        top += _BAR
    parts.append(f'<path d="M{_LEFT + scale:.0f} 30V{top - 6}" stroke="#c33"/>')
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="700" height="{top}"',
        'font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>\n"])


def _bar(left: float, top: float, width: float, colour: str) -> str:
    return f'<rect x="{left}" y="{top}" width="{width:.0f}" height="{_BAR - 1}" fill="{colour}"/>'


def _text(left: float, baseline: float, text: str) -> str:
    return f'<text x="{left:.0f}" y="{baseline:.0f}">{escape(text)}</text>'
