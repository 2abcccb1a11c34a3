"""A member's section and steel, as far as a model or a list of sections gives them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

Key = TypeVar("Key")


@dataclass(frozen=True)
class Profile:
    """A member's section and steel. If it has dimensions, they are the section, and its name is only a label."""

    section: str | None = None  # such as IPE240
    dimensions: Mapping[str, str] | None = None  # as a joint file's `section` takes them, each with its unit
    steel: str | None = None
    strengths: Mapping[str, str] | None = None  # fy and fu, each with its unit
    problem: str | None = None  # why a joint cannot take this member
    is_undrawable: bool = False  # the problem is with the section itself, so repeating its name cannot mend it
    notes: tuple[str, ...] = ()  # what the user should know about how the section was chosen

    def noting(self, sentence: str) -> "Profile":
        """Return the same profile with one more note."""
        return replace(self, notes=(*self.notes, sentence))


def gathered(profiles: Iterable[tuple[Key, Profile]]) -> dict[Key, Profile]:
    """Return the profiles by their keys. One that several files or rows give in different ways gets a problem."""
    found: dict[Key, Profile] = {}
    for key, profile in profiles:
        if found.setdefault(key, profile) != profile:
            problem = (
                "the model gives this member's section or steel twice, in different ways; give one model at a time"
            )
            found[key] = replace(profile, problem=problem)
    return found
