"""The names that an expression may use without defining them, and where each gets its value."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from compliance.joint.model import Options
from compliance.mechanics import profile
from compliance.mechanics.paths import own_length
from compliance.rules.language import facts
from compliance.rules.language.expression import Value
from compliance.rules.names.site import Input, Site
from compliance.rules.names.steel import STEEL_INPUTS


def _weld_key(key: str, meaning: str, dimension: str = "length", default: float | None = None) -> Input:
    def get(site: Site) -> Value:
        value = getattr(site.weld, key)
        return default if value is None else value

    return Input(dimension, meaning, get, f"the weld's `{key}`")


def _option(key: str, dimension: str) -> Input:
    meaning = (Options.model_fields[key].description or "").lower()
    return Input(dimension, f"options.{key}: {meaning}", lambda s: getattr(s.joint.options, key), f"options.{key}")


def _leg(choose: Callable[[tuple[float, float]], float]) -> Callable[[Site], Value]:
    return lambda site: (legs := profile.legs(site.weld)) and choose(legs)


def _edge_thickness(site: Site) -> Value:
    part = facts.edge(site.layout, site.weld)
    return None if part == "none" else site.thickness(part)


def _hss_wall(site: Site) -> Value:
    parts = (site.joint.parts.attached, site.joint.parts.support)
    return min((part.wall for part in parts if part.known_shape == "rectangular_hss" and part.wall), default=None)


def _of_part(dimension: str, meaning: str, get: Callable[[Site], Value], key: str = "") -> Input:
    return Input(dimension, meaning, get, key, frozenset({"part"}))


def _of_load(dimension: str, meaning: str, get: Callable[[Site], Value]) -> Input:
    return Input(dimension, meaning, get, "a load case that the inelastic method takes", frozenset({"load"}))


def _of_section(meaning: str, get: Callable[[Site], Value], dimension: str = "line_force") -> Input:
    return Input(dimension, meaning, get, levels=frozenset({"part", "load"}))


_FILLET = "a fillet weld"
# No ruleset may give a quantity one of these names, so none may ever be added: a firm's file could be using it.
# A new built-in name goes with STEEL_INPUTS, which a file is free to define for itself.
RESERVED: dict[str, Input] = {
    # The weld
    "leg": Input("length", "fillet leg, the smaller if they differ", _leg(min), _FILLET),
    "leg_larger": Input("length", "larger fillet leg", _leg(max), _FILLET),
    "leg_attached": Input("length", "fillet leg on the attached part", _leg(lambda legs: legs[0]), _FILLET),
    "throat_drawn": Input(
        "length",
        "throat from the geometry; of a plug, slot or spot, area over perimeter",
        lambda s: s.layout.throat_drawn(s.weld),
        "the weld's `throat`, or for a CJP weld each part's thickness",
    ),
    "psi": _weld_key("angle", "angle between the parts, degrees", "number", 90.0),
    "root_gap": _weld_key("root_gap", "gap at a fillet's root"),
    "depth": _weld_key("depth", "groove depth"),
    "groove_angle": _weld_key("groove_angle", "groove angle, degrees", "number"),
    "flare_radius": _weld_key("flare_radius", "radius of the flare's surface"),
    "underfill": _weld_key("underfill", "depth by which the groove is not filled", default=0.0),
    "leg_reinforcing": _weld_key("reinforcing_leg", "leg of the reinforcing fillet", default=0.0),
    "diameter": _weld_key("diameter", "diameter of the plug or spot"),
    "width": _weld_key("width", "width of the slot or seam"),
    "fill": _weld_key("fill", "depth of weld metal in the hole"),
    "end_return": _weld_key("end_return", "length of the end return"),
    "FAT": Input("stress", "numbered detail category", lambda s: s.weld.number_category, "the weld's `category`"),
    # Where it runs
    "length": Input("length", "length of the weld, or of one segment", lambda s: own_length(s.weld), "a line or arc"),
    "L_run": Input("length", "length of continuous weld, round corners too", lambda s: s.layout.runs.length(s.weld)),
    "L_line": Input(
        "length", "length of the weld line up to any corner", lambda s: s.layout.runs.straight_length(s.weld)
    ),
    "L_joint": Input("length", "length of the whole group along this weld", lambda s: s.layout.extent(s.weld)),
    "B_joint": Input("length", "breadth of the group across this weld", lambda s: s.layout.extent(s.weld, True)),
    "n_ends": Input("number", "free ends of the continuous weld", lambda s: s.layout.runs.free_ends(s.weld)),
    "spacing": Input("length", "center distance to the next like weld", lambda s: s.layout.spacing(s.weld), "another"),
    "line_spacing": Input(
        "length", "distance to the next parallel line", lambda s: s.layout.line_spacing(s.weld), "another"
    ),
    "overlap": Input("length", "overlap of the lapped parts", lambda s: s.joint.overlap, "`overlap`"),
    # Materials and thicknesses
    "FEXX": Input("stress", "filler metal classification strength", lambda s: s.joint.electrode.fexx),
    "Fy_weld": Input("stress", "weld metal yield strength", lambda s: s.joint.electrode.fy, "electrode: {fexx, fy}"),
    "Fu_weld": Input("stress", "weld metal tensile strength", lambda s: s.joint.electrode.fu or s.joint.electrode.fexx),
    "Fy_min": Input("stress", "lower yield strength of the parts", lambda s: min(s.both("fy"))),
    "Fu_min": Input("stress", "lower tensile strength of the parts", lambda s: min(s.both("fu"))),
    "Fy_attached": Input("stress", "yield strength of the attached part", lambda s: s.both("fy")[0]),
    "Fu_attached": Input("stress", "tensile strength of the attached part", lambda s: s.both("fu")[0]),
    "t_attached": Input("length", "thickness of the attached part", lambda s: s.thickness("attached")),
    "t_support": Input("length", "thickness of the support", lambda s: s.thickness("support")),
    "t_min": Input("length", "thinner part", lambda s: min(s.thickness("attached"), s.thickness("support"))),
    "t_max": Input("length", "thicker part", lambda s: max(s.thickness("attached"), s.thickness("support"))),
    "t_edge": Input("length", "thickness of the edge that the fillet runs along", _edge_thickness, "`along_edge`"),
    "leg_edge": Input(
        "length",
        "fillet leg on that edge",
        lambda s: (legs := profile.legs(s.weld)) and legs[facts.edge(s.layout, s.weld) == "support"],
        _FILLET,
    ),
    "t_hss": Input("length", "wall of the rectangular HSS", _hss_wall, "a part's `shape: rectangular_hss`"),
    # The part being checked
    "t": _of_part("length", "thickness of the part at this weld", lambda s: s.thickness(s.part_name)),
    "Fy": _of_part("stress", "yield strength of the part", lambda s: s.part.steel.fy),
    "Fu": _of_part("stress", "tensile strength of the part", lambda s: s.part.steel.fu),
    "elongation": _of_part(
        "number", "elongation of the part's steel, %", lambda s: s.part.steel.elongation, "the steel's `elongation`"
    ),
    "leg_part": _of_part(
        "length",
        "fillet leg on the part",
        lambda s: (legs := profile.legs(s.weld)) and legs[s.part_name == "support"],
        _FILLET,
    ),
    "n_shared": _of_part("number", "welds that share the thickness", lambda s: s.shared_by),
    "f_normal": _of_section(
        "normal force per length on the part's section along the weld", lambda s: s.section_forces[0]
    ),
    "f_shear": _of_section("shear force per length on that section", lambda s: s.section_forces[1]),
    "f_pair": _of_section("normal force per length from the welds on both faces", lambda s: s.pair_forces[0]),
    "m_pair": _of_section("moment per length from the welds on both faces", lambda s: s.pair_forces[1], "force"),
    "sigma_whole": _of_section(
        "elastic normal stress in a bar, or in this plate of a shape", lambda s: s.whole_stresses[0], "stress"
    ),
    "tau_whole": _of_section(
        "shear stress in a bar, or in this plate of a shape", lambda s: s.whole_stresses[1], "stress"
    ),
    "f_group": _of_load("line_force", "in-plane force over the group's breadth", lambda s: s.whole.over_breadth),
    # Forces and stresses at a point of the weld
    "sigma_perp": _of_load("stress", "normal stress on the throat, tension positive", lambda s: s.forces.sigma_perp),
    "tau_perp": _of_load("stress", "shear stress on the throat, across the weld", lambda s: s.forces.tau_perp),
    "tau_par": _of_load("stress", "shear stress on the throat, along the weld", lambda s: s.forces.tau_par),
    "f_n": _of_load("line_force", "force per length from root to toe", lambda s: s.forces.fn),
    "f_t": _of_load("line_force", "force per length along the weld", lambda s: s.forces.ft),
    "f_z": _of_load("line_force", "force per length out of the plane", lambda s: s.forces.fz),
    "f_r": _of_load("line_force", "resultant force per length", lambda s: s.forces.resultant),
    "theta": _of_load("number", "angle between force and weld axis, degrees", lambda s: s.forces.theta),
    "theta_max": _of_load(
        "number", "largest such angle in a mixed group", lambda s: (c := s.forces.concentric) and c.theta_max
    ),
    "A_l": _of_load(
        "area", "throat area along a mixed group's load", lambda s: (c := s.forces.concentric) and c.area_along
    ),
    "A_t": _of_load(
        "area", "throat area across a mixed group's load", lambda s: (c := s.forces.concentric) and c.area_across
    ),
    "A_w": _of_load("area", "throat area of the whole group", lambda s: s.forces and s.group and s.group.area),
    "p": _of_load(
        "number", "element's deformation over that at its peak force", lambda s: (c := s.forces.about_center) and c.p
    ),
    # The attached member
    "A_m": Input("area", "area of the member", lambda s: s.member.area),
    "S_x": Input("modulus", "section modulus for M_x", lambda s: s.member.Sx, "parts.attached.section.Sx"),
    "S_y": Input("modulus", "section modulus for M_y", lambda s: s.member.Sy, "parts.attached.section.Sy"),
    "shear_lag": Input(
        "number",
        "effective over gross area of the member",
        lambda s: (section := s.joint.parts.attached.section) and section.shear_lag,
        "parts.attached.section.shear_lag",
    ),
    "N_m": _of_load("force", "axial force in the member", lambda s: s.member_forces.axial),
    "V_m": _of_load("force", "shear force in the member", lambda s: s.member_forces.shear),
    "M_x": _of_load("moment", "member's moment about x; in a lap, in the plane", lambda s: s.member_forces.Mx),
    "M_y": _of_load("moment", "member's moment about y; in a lap, out of plane", lambda s: s.member_forces.My),
    # Cycles
    "n": Input("number", "number of cycles", lambda s: np.atleast_2d(s.swing[2]), levels=frozenset({"cycle"})),
    "n_blocks": Input("number", "entries in the spectrum", lambda s: len(s.joint.cycles)),
    # Options
    "opt_allowable_stress": _option("allowable_stress", "stress"),
    "opt_design_factor": _option("design_factor", "number"),
}
INPUTS = RESERVED | STEEL_INPUTS

# Where a file defines one of our names as its own, ours stays within reach with this ending, as in `d_m_inherited`.
KEPT_APART = "_inherited"


def built_in(name: str) -> Input | None:
    """Return the built-in name of this spelling, or None if there is none."""
    while name.endswith(KEPT_APART):
        name = name.removesuffix(KEPT_APART)
    return INPUTS.get(name)


# Before any name that varies with the load, these give its size over a cycle.
CYCLE_PREFIXES = {
    "delta_": "range of {}",
    "mean_": "mean of {}",
    "peak_": "peak of {}",
}


@lru_cache(maxsize=4096)
def split_prefix(name: str) -> tuple[str, str]:
    prefix = next((prefix for prefix in CYCLE_PREFIXES if name.startswith(prefix)), "")
    return prefix, name.removeprefix(prefix)
