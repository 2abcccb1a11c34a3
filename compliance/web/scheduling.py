"""A model and its template as a request brings them, and the routes of the Schedule page that need no token."""

from dataclasses import dataclass, field, replace
from typing import Annotated, Any

from fastapi import APIRouter, Depends, File, Form, Response, UploadFile
from pydantic import ValidationError

from compliance.audit.archive.export import safe_name
from compliance.errors import InputError
from compliance.joint import document, reader
from compliance.joint.document import Document
from compliance.joint.fields import entry
from compliance.joint.tables.sheets import TableFile
from compliance.report.document import Calculation
from compliance.rules.confirming.applying import confirmed
from compliance.rules.confirming.file import NONE, Confirmations
from compliance.schedule import sheets
from compliance.schedule.ends import End, Frame
from compliance.schedule.making import ScheduleRun, make
from compliance.schedule.results import Schedule
from compliance.schedule.template import Template
from compliance.web import editing
from compliance.web.editing import Written
from compliance.web.rendering import download, page
from compliance.web.submission import Body, FirmsConfirmations, by_name, table_file

router = APIRouter(prefix="/ui/schedule", include_in_schema=False)
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_TRIAL_LEG = {False: 6.0, True: 6.35}  # mm, by whether the joint is in inches; for a row that has no size


@dataclass(frozen=True)
class UploadedModel:
    """Plain bytes and words, so that a worker process can take it."""

    template: bytes
    files: tuple[TableFile, ...]
    sections: tuple[TableFile, ...] = ()
    settings: dict[str, Any] = field(default_factory=dict)  # these overrule the template's `load_table`
    standard: str | None = None
    confirmations: Confirmations = NONE

    def frame(self) -> Frame:
        template = Template(document.parse(self.template, "template"), None, self.settings)
        by_name(template.standard)
        return Frame(template, self.files, self.sections)

    def run(self) -> ScheduleRun:
        standard, frame = by_name(self.standard), self.frame()
        run = make(frame.job(list(frame.ends(standard))))
        return replace(run, result=confirmed(run.result, run.rulesets, self.confirmations))


async def _from_form(
    template: Annotated[bytes, File(description="A joint that may leave out its section, steel and fillet sizes")],
    model: Annotated[list[UploadFile], File(description="The export; repeat it for several files")],
    confirmations: FirmsConfirmations,
    sections: Annotated[
        list[UploadFile] | None, File(description="A table of member, section, steel; may repeat")
    ] = None,
) -> UploadedModel:
    files = tuple([await table_file(each) for each in model])
    lists = tuple([await table_file(each) for each in sections or ()])
    return UploadedModel(template, files, lists, confirmations=confirmations)


Modelled = Annotated[UploadedModel, Depends(_from_form)]


@router.post("")
def result(model: Modelled) -> dict[str, Any]:
    schedule = model.run().result
    shown = page("scheduled.html", schedule=schedule, calculations=list(map(Calculation, schedule.records)))
    return {"html": bytes(shown.body).decode(), "data": schedule.without_working()}


@router.post("/members")
def members(model: Modelled) -> list[dict[str, str | None]]:
    """To choose from. Their names do not depend on the basis, which the user may not have given yet."""
    try:
        frame = model.frame()
    except InputError as error:
        try:
            frame = replace(model, settings={"basis": "factored"}).frame()
        except InputError:
            raise error from None
    return [{"name": member.name, "section": member.profile.section} for member in frame.members]


def _shown(content: bytes) -> Schedule:
    """The page sends back the schedule that it shows, which saves making it again."""
    try:
        return Schedule.model_validate_json(content)
    except ValidationError:
        raise InputError("this is not a schedule; make it again") from None


@router.post("/csv")
def as_csv(content: Body) -> Response:
    schedule = _shown(content)
    return download(sheets.as_csv(schedule), f"{safe_name(schedule.name)}.csv", "text/csv")


@router.post("/xlsx")
def as_xlsx(content: Body) -> Response:
    schedule = _shown(content)
    return download(sheets.as_xlsx(schedule), f"{safe_name(schedule.name)}.xlsx", _XLSX)


def _with_its_table(written: Written, end: End, files: tuple[TableFile, ...]) -> Written | None:
    """None unless a single check, which takes one file and one sheet, finds the same cases."""
    assert end.loading
    picked = {key: value for key, value in end.loading.settings.dump().items() if key in ("member", "end", "node")}
    source = reader.overruled(Document("joint", written), picked | {"file": files[0].base_name})
    try:
        cases = reader.joint_with_tables(source, files[:1]).cases
    except InputError:
        return None
    return dict(source.data) if list(cases.ids) == list(end.loading.cases.ids) else None


@router.post("/row")
def as_joint(
    model: Modelled, member: Annotated[str, Form()], end: Annotated[str, Form()] = "", leg: Annotated[float, Form()] = 0
) -> dict[str, Any]:
    """One row as a joint for the Check page. It takes its loads from the model if `table` is true."""
    frame = model.frame()
    frame.keep_only(member)
    found = next((each for each in frame.ends() if (each.end or "") == end), None)
    if found is None or not (found.detail and found.loading):
        raise InputError((found and found.reason) or f"the model has no member end {member[:60]} {end[:20]}")
    joint = found.loading.on(found.detail.joint)
    written = frame.template.written_for(frame.members[0].profile, joint.display.size(leg or _TRIAL_LEG[joint.inch]))
    written = editing.replaced(written, ("name",), "name", f"{frame.template.name}: {member} {end}".strip())
    if entry(written, "loads") is None and (with_table := _with_its_table(written, found, model.files)):
        return {"joint": with_table, "table": True}
    if not editing.fit_the_form(joint.cases):
        raise InputError("its loads are in several files or sheets, and the form cannot hold them; use weldcheck check")
    return {"joint": editing.with_rows(written, joint), "table": False}
