"""Chooses the boosts: the settings', with any that the query's language has of its own."""

from anvesh.boosts import Boosts
from query.context import Context
from query.state import State


def run(state: State, context: Context) -> Boosts:
    pack = context.packs.get(state.lang)
    return context.boosts.but(pack.boosts if pack else {})
