"""The views of statistics."""

from explorer.model.views.view import View

VIEWS: list[View] = []
