"""The views of an order as real arcs."""

from explorer.model.views.view import View

VIEWS: list[View] = []
