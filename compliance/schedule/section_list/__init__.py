"""The user's list of `member, section, steel`, for a model that lacks its sections or that the user overrules."""

from compliance.schedule.section_list.matching import SectionList

__all__ = ["SectionList"]
