"""Templates, lists of sections and exports for the tests of a schedule."""

import json

import numpy as np

from compliance.joint import document
from compliance.joint.tables.sheets import TableFile
from compliance.schedule.ends import Frame
from compliance.schedule.making import make
from compliance.schedule.template import Template

HEADER = "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3\nText,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n"
TEMPLATE = {
    "name": "Beam ends",
    "standard": "en-1993-1-8",
    "units": {"length": "mm", "force": "kN"},
    "type": "tee",
    "electrode": "E7018",
    "parts": {"support": {"steel": "S355", "thickness": 25}},
    "welds": [{"along": "all"}],
    "load_table": {"basis": "factored"},
}
TUBES = "member,section,steel\nT1,CHS 168.3x10,S355\nT2,chs168.3x10,S355\n"


def export(forces, kind="Combination"):
    """SAP2000's frame forces. For each member, its cases at the start and at the end: P, V2, V3, T, M2, M3."""
    lines = [
        f"{member},{station},C{number},{kind}," + ",".join(f"{value:.6g}" for value in values)
        for member, ends in forces.items()
        for station, cases in zip((0, 6), ends, strict=True)
        for number, values in enumerate(cases, 1)
    ]
    return HEADER + "\n".join(lines) + "\n"


def pulled(**members):
    """Each member has one case of this tension, in kN, at both ends."""
    return {name: [[[force, 0, 0, 0, 0, 0]]] * 2 for name, force in members.items()}


def random_forces(seed, capacities, cases=3):
    """From a twentieth of a member's axial capacity, in kN, to more than it can carry, and of several kinds."""
    random = np.random.default_rng(seed)
    kinds = np.array(
        [[1, 0, 0, 0, 0, 0], [0, 0.3, 0, 0, 0, 0], [0.2, 0.1, 0, 0, 0, 0.06], [0.4, 0.1, 0.01, 1e-4, 3e-3, 0.04]]
    )

    def end(capacity):
        scale = capacity * random.choice([0.05, 0.4, 0.7, 0.9, 1.1, 2.5])
        return scale * kinds[random.integers(len(kinds))] * random.uniform(-1, 1, (cases, 6))

    return {name: [end(capacity), end(capacity)] for name, capacity in capacities.items()}


def run_of(table, sections, **changes):
    template = Template(document.parse(json.dumps(TEMPLATE | changes), "template.yaml"))
    listed = [] if sections is None else [TableFile("sections.csv", sections.encode())]
    frame = Frame(template, [TableFile("frames.csv", table.encode())], listed)
    return make(frame.job(list(frame.ends())))


def schedule_of(table, sections, **changes):
    return run_of(table, sections, **changes).result


def written(folder, table, sections, **changes):
    """The arguments of `weldcheck schedule`, once its files are in the folder."""
    paths = [folder / name for name in ("template.yaml", "frames.csv", "sections.csv")]
    for path, text in zip(paths, (json.dumps(TEMPLATE | changes), table, sections), strict=True):
        path.write_text(text, encoding="utf-8")
    return [paths[0], "--model", paths[1], "--sections", paths[2]]
