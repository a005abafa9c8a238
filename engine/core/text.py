"""Words for the user, in English and Brazilian Portuguese."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "pt"]


@dataclass(frozen=True, slots=True)
class Text:
    """One message in both languages. They stand side by side so that neither can go missing."""

    en: str
    pt: str

    def __str__(self) -> str:
        return self.en

    def to(self, language: Language) -> str:
        return self.pt if language == "pt" else self.en

    def capitalised(self) -> "Text":
        return Text(self.en[:1].upper() + self.en[1:], self.pt[:1].upper() + self.pt[1:])

    def format(self, **values: object) -> "Text":
        """Fill the `{fields}`. A Text gives its own language; a float gets a decimal comma in Portuguese."""
        english = {name: _localised(value, "en") for name, value in values.items()}
        portuguese = {name: _localised(value, "pt") for name, value in values.items()}
        return _made_from(
            Text(self.en.format(**english), self.pt.format(**portuguese)), self, *values.values()
        )

    def about(self, *subjects: Hashable) -> "Text":
        """A reason that says which parts it is about, mostly by their tables in a joint file.

        So does every text that is formatted or joined from it.
        """
        return _About(self.en, self.pt, tuple(dict.fromkeys((*subjects_of(self), *subjects))))


class _About(Text):
    """Equal to the plain text."""

    __slots__ = ("subjects",)
    subjects: tuple[Hashable, ...]

    def __init__(self, en: str, pt: str, subjects: tuple[Hashable, ...]) -> None:
        super().__init__(en, pt)
        object.__setattr__(self, "subjects", subjects)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.en, self.pt) == (other.en, other.pt)

    __hash__ = Text.__hash__

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return _About, (self.en, self.pt, self.subjects)


def subjects_of(text: Text | None) -> tuple[Hashable, ...]:
    return text.subjects if isinstance(text, _About) else ()


def _made_from(text: Text, *sources: object) -> Text:
    for source in sources:
        if isinstance(source, _About):
            text = text.about(*source.subjects)
    return text


def verbatim(words: str) -> Text:
    """A name or symbol that reads the same in both languages."""
    return Text(words, words)


def joined(texts: Iterable[Text], separator: str = "; ") -> Text:
    parts = list(texts)
    whole = Text(separator.join(part.en for part in parts), separator.join(part.pt for part in parts))
    return _made_from(whole, *parts)


def grouped(count: int) -> Text:
    """A large count, with each language's thousands mark."""
    digits = f"{count:,}"
    return Text(digits, digits.replace(",", "."))


def format_number(value: float, spec: str, language: Language) -> str:
    digits = format(value, spec or "g")
    return digits.replace(".", ",") if language == "pt" else digits


@dataclass(frozen=True, slots=True)
class _Number:
    value: float
    language: Language

    def __format__(self, spec: str) -> str:
        return format_number(self.value, spec, self.language)


def _localised(value: object, language: Language) -> object:
    if isinstance(value, Text):
        return value.to(language)
    return _Number(value, language) if isinstance(value, float) else value
