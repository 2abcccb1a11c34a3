"""Steel sections by name or by their dimensions, all in mm."""

from compliance.joint.sections.catalogue import how_it_is_read, known, named, search
from compliance.joint.sections.dimensions import by_dimensions
from compliance.joint.sections.shape import CrossSection, Form

__all__ = ["CrossSection", "Form", "by_dimensions", "how_it_is_read", "known", "named", "search"]
