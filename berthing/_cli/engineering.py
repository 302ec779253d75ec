"""`berthing energy`, `berthing fender`, `berthing dimensions` and `berthing pier`."""

from argparse import Namespace
from dataclasses import fields
from pathlib import Path
from typing import Any

from berthing._answers.dimensions import (
    OUTPUTS,
    own_dimensions,
    published_dimensions,
    size_index_of,
)
from berthing._answers.energy import answer_energy
from berthing._answers.fender import FenderQuestion, answer_fender
from berthing._answers.pier import answer_pier
from berthing._answers.user_tables import read_particulars
from berthing._answers.velocity import given_size
from berthing._cli.output import Output, outline, speed, text_table
from berthing._cli.reading import reading_of
from berthing._engineering.energy import Ship
from berthing._files import paths
from berthing._model.dimensions import printed_fits
from berthing._params.schema import load_params
from berthing._words.checks import require_known
from berthing._words.errors import BerthingError, UsageError
from berthing._words.text import say


def energy(options: Namespace) -> Output:
    found = answer_energy(
        Ship(options.displacement, options.lpp, options.beam, options.draft),
        velocity_m_s=options.velocity,
        energy_kn_m=options.energy,
        contact_offset_m=options.contact_offset,
        added_mass=options.added_mass,
        softness=options.softness,
        configuration=options.berth_configuration,
    )
    rows = [(name, f"{found[name]:.4f}", source) for name, source in found["sources"].items()]
    lines = [
        f"{'Allowable velocity' if options.energy else 'Velocity'}: {speed(found['velocity_m_s'])}",
        f"Energy: {found['energy_kn_m']:,.1f} kN*m = M * V^2 * Cm * Ce * Cs * Cc / 2",
        *text_table(("coefficient", "value", "source"), rows),
    ]
    return Output(found, lines)


def fender(options: Namespace) -> Output:
    given: dict[str, Any] = vars(options) | {
        "reading": reading_of(options),
        "calls": options.calls and Path(options.calls),
    }
    question = FenderQuestion(**{field.name: given[field.name] for field in fields(FenderQuestion)})
    found = answer_fender(question, paths.current_study())
    headline = say(
        "A fender of {energy_kn_m:,.1f} kN*m is overloaded with a probability of "
        "{failure_probability:.3g} per berthing.",
        energy_kn_m=found["energy_kn_m"],
        failure_probability=found["failure_probability"],
    )
    return Output(found, [headline, *outline(found)])


def dimensions(options: Namespace) -> Output:
    study, ship_type = paths.current_study(), options.ship_type
    params, fits = load_params(study), printed_fits(study)
    require_known("ship type", ship_type, params.ship_types)
    ship = params.ship_types[ship_type]
    index = ship.size_index if options.particulars else size_index_of(ship_type, fits)
    kind, given = given_size(options.dwt, options.gt, None)
    size, notes = given * (ship.tonnage.factor(kind, index) or 1), []
    if kind != index:
        if ship.international_gt_per_dwt:
            raise BerthingError(
                say(
                    "The fit is on GT, and a {ship_type}'s DWT converts to two kinds of GT. "
                    "Give --gt.",
                    ship_type=ship_type,
                )
            )
        notes.append(
            say(
                "{given:,.0f} {kind} was converted to {size:,.0f} {index}.",
                given=given,
                kind=kind.upper(),
                size=size,
                index=index.upper(),
            )
        )
    elif ship.international_gt_per_dwt and not options.particulars:
        notes.append(say("The note does not say whether its GT is domestic or international."))
    low, high = (limit * (ship.tonnage.factor("dwt", index) or 1) for limit in ship.plausible_dwt)
    if not low <= size <= high * (ship.tonnage.factor("gt", "international_gt") or 1):
        raise BerthingError(
            say(
                "{given:,g} {kind} is no plausible size for {ship_type}. Check the value.",
                given=given,
                kind=kind,
                ship_type=ship_type,
            )
        )

    if options.particulars:
        if options.loading or options.lpp is not None:
            raise UsageError(
                say("--loading and --lpp go with the published fits, not with --particulars.")
            )
        ships, read = read_particulars(
            Path(options.particulars), reading_of(options), ship_type, params.ship_types
        )
        found, notes = (
            own_dimensions(ships, index, size, options.coverage, params.fits),
            notes + read,
        )
    else:
        loading = options.loading or "full"
        found = {"loading": loading} | published_dimensions(
            fits, ship_type, size, loading, options.coverage, options.lpp
        )
    found = {
        "ship_type": ship_type,
        "size": size,
        "size_index": index,
        "coverage": options.coverage,
    } | found
    found["warnings"] = notes + found["warnings"]
    shown = found | {name: found[name] and round(found[name], 1) for name in OUTPUTS.values()}
    return Output(found, list(outline(shown)))


def pier(options: Namespace) -> Output:
    found = answer_pier(Path(options.file))
    rows = [
        (
            fixity + " (chosen)" * (fixity == found["fixity"]),
            f"{response['stiffness_kn_per_m']:,.0f}",
            f"{response['period_s']:.3f}",
            f"{1000 * response['displacement_m']:.3f}",
        )
        for fixity, response in found["fixities"].items()
    ]
    lines = text_table(("fixity", "stiffness (kN/m)", "period (s)", "displacement (mm)"), rows)
    return Output(found, [*lines, *outline({"inverse_beta_m": found["inverse_beta_m"]})])
