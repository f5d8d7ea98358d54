"""From an assessment's file to the steps of each option, or to all that is wrong with it at once."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...assessment.file import Assessment
from ...assessment.lacks import has_source, lacks
from ...assessment.options import under
from ...assessment.sharing import with_shared_values
from ...assessment.steps import Output, Stage
from ...assessment.values import Catalogue, InputFile, Plan, plan_of
from ...schema.guessing.answers import Answers, answering
from ...schema.log import InputError, Log
from ...schema.text import tr
from ..common.missing import LINES, missing_values
from .guesses import answers_of


def plans_of(
    assessment: Assessment, catalogue: Catalogue, until: Stage, log: Log
) -> dict[str, Plan]:
    """By option, the chosen one first; with no options, one plan under an empty name."""
    options = sorted(assessment.options, key=lambda option: option is not assessment.chosen)
    each = {option.name: under(assessment, option) for option in options} or {"": assessment}
    plans, problems = dict[str, Plan](), dict[str, list[str]]()
    for name, own in each.items():
        own = with_shared_values(own)
        last = Stage.REPORT if not plans else Stage.MEASURES
        plan = plans[name] = plan_of(own, catalogue, until if until is Stage.CHECK else last)
        try:
            plan.answers = answers_of(plan)
        except InputError as unread:
            plan.problems.append(str(unread))
        for problem in [*plan.problems, *lacks(own), *_still_to_be_typed(plan, log)]:
            problems.setdefault(problem, []).append(name)
        for warning in plan.warnings:
            log.warn(warning)
    if problems:
        lines = [
            f"- {'' if len(names) == len(plans) else ', '.join(names) + ': '}{problem}"
            for problem, names in problems.items()
        ]
        raise InputError(
            "\n".join([tr("Nothing was done. Mend these in the assessment's file:"), *lines])
        )
    return plans


def _still_to_be_typed(plan: Plan, log: Log) -> Iterator[str]:
    """The values that the lines and tables of each part do not hold, as they are guessed to be read."""
    for part in plan.assessment.parts:
        if part.kind not in LINES or not has_source(plan.assessment, part):
            continue
        # A file that was refused is still given, so that nothing it may hold is asked for.
        given = {
            **plan.assessment.values,
            **{k: v for k, v in part.values.items() if v is not None},
        }
        for step in (step for step in plan.steps if part in step.parts):
            for name, value in plan.values[step].items():
                key = (
                    LINES[part.kind][0]
                    if name == "INPUT" and step.tool.startswith("prepare")
                    else name
                )
                if name not in step.fed and key in given and not _is_made(value):
                    given[key] = _as_a_tool_takes(value)
                elif step.tool.startswith("prepare") and not _is_made(value):
                    given.setdefault(key, _as_a_tool_takes(value))
        answers = Answers(
            {
                k: v
                for step, own in plan.answers.items()
                if part in step.parts
                for k, v in own.items()
            }
        )
        with answering(answers):
            lacking = missing_values(part.kind, {k: v for k, v in given.items() if v is not False})
        for missing in lacking:
            if missing.name not in (LINES[part.kind][0], "BUILDINGS"):
                text = tr("The part “{part}” needs {name}: {why}.")
                yield text.format(part=part.name, name=missing.name, why=missing.why)
                for guess in answers.wanted.values():
                    log.guesses.keep(guess)


def _is_made(value: Any) -> bool:
    return isinstance(value, list) and any(isinstance(own, Output) for own in value)


def _as_a_tool_takes(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(own, InputFile) for own in value):
        return str(value[0]) if len(value) == 1 else list(map(str, value))
    return value
