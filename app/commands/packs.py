"""The `pack` commands, for the maintainers of a language pack."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from anvesh.errors import AnveshError
from anvesh.languages.pack import Pack
from anvesh.languages.tags import require_tag
from anvesh.progress import say
from anvesh.store.home import Home
from app.commands import current_index, home_of

commands = typer.Typer(help="Manage the language packs.", no_args_is_help=True)

Lang = Annotated[str, typer.Option(help="The language, as in mr.", show_default=False)]


class Kind(StrEnum):
    ENTITIES = "entities"
    MULTIWORDS = "multiwords"
    SUFFIXES = "suffixes"


@commands.command("list")
def list_packs(context: typer.Context) -> None:
    """Show each language, and the size of its lists."""
    home = home_of(context)
    row = "{:<5}{:<12}{:>11}{:>10}{:>10}{:>12}  {}"
    print(
        row.format("Tag", "Name", "Stop words", "Suffixes", "Entities", "Multi-words", "").rstrip()
    )
    for tag, pack in home.packs().items():
        suffixes = sum(len(step.repairs) for step in pack.suffix_steps)
        sizes = (len(pack.stop_words), suffixes, len(pack.entities), len(pack.multiwords))
        yours = home.languages / tag if (home.languages / tag).is_dir() else ""
        print(row.format(tag, pack.name, *sizes, yours).rstrip())


@commands.command()
def propose(
    context: typer.Context,
    kind: Annotated[Kind, typer.Argument(help="The list to propose entries for.")],
    lang: Lang,
    count: Annotated[int, typer.Option("-n", min=1, help="How many to print.")] = 50,
) -> None:
    """Print entries that the indexed text suggests, best first, in the list's own format."""
    from query.proposals import entities, multiwords, suffixes
    from query.proposals.sample import take_sample

    home = home_of(context)
    pack = _pack(home, lang)
    with current_index(home) as index:
        sample = take_sample(index, pack.tag)
    proposer, listed = {
        Kind.ENTITIES: (entities.propose, pack.entities),
        Kind.MULTIWORDS: (multiwords.propose, pack.multiwords),
        Kind.SUFFIXES: (
            suffixes.propose,
            tuple(s for step in pack.suffix_steps for s in step.repairs),
        ),
    }[kind]
    known = set(map(pack.spelling.normalise, listed))
    new = [p for p in proposer(sample, pack) if pack.spelling.normalise(p.entry) not in known]
    for proposal in new[:count]:
        print(f"{proposal.entry}  # {proposal.reason}")
    target = home.languages / pack.tag / f"{kind}.txt"
    say(f"Put the right ones in {target}" if new else "Nothing new. More text may help.")


@commands.command()
def learn(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(help="Plain text that is all in the language.")],
    lang: Lang,
) -> None:
    """Teach detection a language that shares its script with others, from sample text."""
    from anvesh.files.lines import read_lines
    from anvesh.languages import profile

    home = home_of(context)
    pack, counts = _pack(home, lang), profile.count_words(read_lines(file))
    if len(counts) < profile.MIN_WORDS:
        raise AnveshError(
            f"{file} has {len(counts)} different words. At least {profile.MIN_WORDS} are needed, "
            "and a thousand sentences are about right."
        )
    path = home.languages / pack.tag / profile.FILE_NAME
    path.parent.mkdir(parents=True, exist_ok=True)
    profile.write_profile(
        path, dict(counts.most_common(profile.MAX_WORDS)), "Made by `pack learn`."
    )
    say(f"Wrote {path}. Crawl or add the pages again to have them tagged anew.")


@commands.command()
def translate(context: typer.Context, lang: Lang) -> None:
    """Write a file in which to correct readers' pages in a language, or check the one there is."""
    from anvesh.languages.catalogues import FILE_NAME, read_catalogue
    from app.messages import english_of, source_messages, untranslated, worksheet

    home = home_of(context)
    pack = _pack(home, lang)
    path = home.languages / pack.tag / FILE_NAME
    catalogue = read_catalogue(pack.files(FILE_NAME), pack.tag)
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(worksheet(pack.tag, catalogue))
        say(f"Wrote {path}. Fill in what you want to change, and run this again to check it.")
        return
    messages = source_messages()
    known = {(message.context, english_of(message)) for message in messages}
    unknown = [
        f'{path}: no page says "{english[:60]}". Copy the msgid exactly, or remove it.'
        for kind, english in read_catalogue([path], pack.tag).translations
        if (kind, english) not in known
    ]
    if faults := [*catalogue.faults, *unknown]:
        raise AnveshError("\n".join(faults))
    translated = len(messages) - len(untranslated(messages, catalogue))
    say(f"{path} has no faults. {translated} of {len(messages)} messages are translated.")


def _pack(home: Home, written: str) -> Pack:
    tag, packs = require_tag(written), home.packs()
    if tag not in packs:
        raise AnveshError(
            f'"{tag}" has no pack. Write {home.languages / tag / "pack.toml"} first, '
            "with its name, native_name and scripts."
        )
    return packs[tag]
