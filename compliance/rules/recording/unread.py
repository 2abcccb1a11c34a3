"""Finds the options and inputs that a joint gives and its ruleset does not read.

One joint file may serve several standards, so these are no fault. But whoever set one must not think that it counted.
"""

from collections.abc import Iterator

from compliance.joint.fields import fold
from compliance.joint.model import Joint
from compliance.rules.engine import own_inputs
from compliance.rules.engine.evaluation import Evaluation
from compliance.rules.language.declarations import undeclared_inputs
from compliance.rules.library.ruleset import Ruleset

# The options that an expression reads by a built-in name.
_OPTION_NAMES = {"allowable_stress": "opt_allowable_stress", "design_factor": "opt_design_factor"}
# An electrode's designation sets this by itself, so the engineer may not have written it.
_FROM_THE_DESIGNATION = "electrode.low_hydrogen"


def _options(joint: Joint, ruleset: Ruleset) -> Iterator[str]:
    for key, name in _OPTION_NAMES.items():
        if getattr(joint.options, key) is not None and name not in ruleset.names_in_use():
            yield f"options.{key}"


def _older_keys(joint: Joint, ruleset: Ruleset) -> Iterator[str]:
    """Yield those such as `options.beta_w` and a weld's `kfs`, each of which holds an input."""
    for declared in undeclared_inputs().values():
        key = declared.also
        if key is None or key == _FROM_THE_DESIGNATION:
            continue
        is_given = any(own_inputs.at_older_key(joint, weld, key) is not None for weld in joint.welds)
        if is_given and not any(ruleset.inputs[name].also == key for name in ruleset.inputs_read):
            yield key


def _inputs(joint: Joint, ruleset: Ruleset) -> Iterator[str]:
    if not joint.has_inputs:
        return
    read = {fold(name) for name in ruleset.inputs_read}
    for _, _, name, _ in own_inputs.written_inputs(joint):
        if fold(name) not in read:
            yield f"inputs.{name}"


def _distribution(run: Evaluation) -> Iterator[str]:
    asked = run.joint.options.distribution
    if asked not in (None, "auto", run.way.distribution) and not run.way.textbook and run.group:
        yield "options.distribution"


def sentences(run: Evaluation) -> Iterator[str]:
    """Yield one sentence that names them all, if there are any."""
    joint, ruleset = run.joint, run.ruleset
    keys = [*_options(joint, ruleset), *_older_keys(joint, ruleset), *_inputs(joint, ruleset), *_distribution(run)]
    if keys:
        names = ", ".join(f"`{key}`" for key in dict.fromkeys(keys))
        yield f"Given, but not used by this check, so the verdict takes no account of it: {names}."
