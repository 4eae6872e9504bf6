"""An export of what a user's map gives bears that map's name."""

from explorer.model.views.checks import CheckOptions
from explorer.render.finished import finished_scene
from explorer.shipped import resource
from tests import scenes


def test_the_grid_of_a_users_map_is_not_labelled_as_f(app):
    app.window.context.show_options(CheckOptions, check_mode="carries", check_points=5)
    app.tab("check").load_map(resource("examples", "first_arc.py"), "from_the_other_end")
    app.settle()
    said = scenes.words(finished_scene(app.window.exporter.request("carries")))
    assert "from_the_other_end" in said
    assert "What F carries" not in said
