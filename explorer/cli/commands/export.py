"""Write a view as a picture, as TikZ or as a film."""

from argparse import Namespace
from pathlib import Path

from explorer.cli.arguments import Parser
from explorer.cli.console import progress_bar
from explorer.cli.state_options import (
    add_state_options,
    chosen_document,
    chosen_size,
    chosen_state,
    chosen_step,
)
from explorer.core.enumeration.densities import require_pattern
from explorer.core.errors import InputError
from explorer.model.views.catalogue import VIEWS
from explorer.model.views.densities import DensitiesOptions
from explorer.system.files import replacing


def add_options(parser: Parser) -> None:
    add_state_options(parser)
    parser.option("view", metavar="VIEW", help=f"one of: {' '.join(VIEWS)} lesson")
    parser.option("out", metavar="OUT", help="a file ending in .png .svg .pdf .tex .gif or .mp4")
    parser.option(
        "--from", metavar="FILE", dest="file", help="saved work or a lesson to start from"
    )


def run(options: Namespace) -> None:
    from explorer.render.export import export
    from explorer.render.handout import write_handout
    from explorer.render.request import Request

    out, name = Path(options.out), options.view.lower()
    found = chosen_document(options)
    if name == "lesson":
        if out.suffix.lower() != ".pdf" or not found.lesson.slides:
            raise InputError(
                "A lesson is exported to a .pdf, with --from and a file that has slides."
            )
        with replacing(out) as draft, progress_bar("Drawing") as progress:
            write_handout(found.lesson, options.theme, draft, progress)
    else:
        state = chosen_state(options, found)
        step = chosen_step(options)
        view = VIEWS.get(name)
        if step is None and state.moment < len(state.order) and not (view and view.own_clock):
            step = state.moment
        if name == "densities" and (options.word, options.order) != (None, None):
            require_pattern(state.word)
            state = state.with_options(DensitiesOptions, pattern=state.word)
        request = Request(name, state, options.theme, chosen_size(options, (240, 240)), step)
        request.check(out)
        with replacing(out) as draft, progress_bar("Drawing") as progress:
            export(request, draft, out.name, progress)
    print(f"Wrote {out}")
