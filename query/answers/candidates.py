"""A piece of a sentence that may be an answer, and when two of them say the same."""

from dataclasses import dataclass

# The value of "free of charge".
NOTHING = (0.0, 0.0)


@dataclass(frozen=True, slots=True)
class Candidate:
    start: int
    end: int
    # "date", "period" (a decade or a century), "clock", "phone", "number", "name",
    # or a kind of unit.
    kind: str
    # A date's first and last day as ordinals, a number's bounds, or else its folded text.
    value: tuple[float, float] | str
    unit: str = ""
    is_in_words: bool = False
    # Whether it is four digits alone, which may be a count as well as a year.
    is_bare_year: bool = False

    def repeats(self, given: "Candidate") -> bool:
        """Whether it says no more than a date or a number of the question does."""
        if self.kind == "date" and isinstance(self.value, tuple) and isinstance(given.value, tuple):
            is_finer = self.value[1] - self.value[0] < (given.value[1] - given.value[0]) / 2
            return self.agrees_with(given) and not is_finer
        return self.agrees_with(given)

    def agrees_with(self, other: "Candidate") -> bool:
        """1957 agrees with 2 May 1957 and with 2500 BE, and Agra with Agra district."""
        mine, theirs = self.value, other.value
        if isinstance(mine, str) and isinstance(theirs, str):
            shorter, longer = sorted((mine, theirs), key=len)
            return shorter == longer or (self.kind == "name" and f" {shorter} " in f" {longer} ")
        if isinstance(mine, str) or isinstance(theirs, str):
            return False
        if self.kind == other.kind == "date":
            return mine[0] <= theirs[1] and theirs[0] <= mine[1]
        return mine == theirs and (self.unit == other.unit or not (self.unit and other.unit))
