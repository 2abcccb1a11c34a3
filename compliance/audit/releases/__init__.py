"""What each release of weldcheck could write, and whether a record could have come from the release that it names."""
