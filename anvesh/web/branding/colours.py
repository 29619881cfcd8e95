"""Turns the owner's accent colour into shades that can be read, in light and in dark."""

import colorsys
from dataclasses import dataclass

# WCAG 2.1's level AA for text.
MIN_CONTRAST = 4.5

# Of all that anvesh.css puts behind accented text, these are the nearest to it in lightness.
_DARKEST_IN_LIGHT, _LIGHTEST_IN_DARK = "#f4e3e1", "#54451a"
_STEPS = 200


@dataclass(frozen=True, slots=True)
class Accents:
    light: str = "#0b6660"
    dark: str = "#6fd0c5"


def accents(chosen: str | None) -> Accents:
    if not chosen:
        return Accents()
    return Accents(_legible(chosen, _DARKEST_IN_LIGHT, 0), _legible(chosen, _LIGHTEST_IN_DARK, 1))


def contrast(one: str, other: str) -> float:
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _legible(colour: str, background: str, extreme: int) -> str:
    """Keep the hue, and move the lightness towards black or white only as far as is needed."""
    hue, lightness, saturation = colorsys.rgb_to_hls(*_channels(colour))
    moved = (lightness + (extreme - lightness) * step / _STEPS for step in range(_STEPS + 1))
    shades = (_written(colorsys.hls_to_rgb(hue, light, saturation)) for light in moved)
    return next(shade for shade in shades if contrast(shade, background) >= MIN_CONTRAST)


def _channels(colour: str) -> list[float]:
    digits = colour[1:] if len(colour) == 7 else "".join(digit * 2 for digit in colour[1:])
    return [byte / 255 for byte in bytes.fromhex(digits)]


def _written(channels: tuple[float, ...]) -> str:
    return "#" + bytes(round(channel * 255) for channel in channels).hex()


def _luminance(colour: str) -> float:
    red, green, blue = (
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in _channels(colour)
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
