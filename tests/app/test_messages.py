import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

from anvesh.languages.catalogues import read_catalogue
from app.cli import cli
from app.messages import english_of, source_messages, untranslated
from tests.support.shelf import PACKS

OFFER = 'msgid "Did you mean %(query)s?"\n'
PLURAL = 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural={};\\n"\n'


@pytest.mark.parametrize(
    ("written", "fault"),
    [
        (OFFER + 'msgstr "%(q)s?"', "line 1: .* has no placeholder %.q.s"),
        (OFFER + 'msgstr "What?"', "needs the placeholder %.query.s"),
        (OFFER + 'msgstr "%(query)s %d"', "has a stray %"),
        (OFFER + "nonsense", "line 2: cannot read"),
        (OFFER + 'msgstr "\udcff"', "is not in UTF-8"),
        (OFFER + 'msgstr "%(query)s?', "line 2: cannot read"),
        (PLURAL.format("n +"), "is not a sound .po file"),
        (PLURAL.format("n"), "chooses a form beyond"),
    ],
)
def test_a_bad_correction_is_named_and_the_built_in_wording_stays(tmp_path, written, fault):
    (own := tmp_path / "messages.po").write_bytes(written.encode(errors="surrogateescape"))
    catalogue = read_catalogue([*PACKS["hi"].files("messages.po"), own], "hi")
    assert re.search(fault, *catalogue.faults)
    assert catalogue.gettext("Did you mean %(query)s?") == "क्या आपका मतलब %(query)s था?"


PIECES = (
    *("msgid ", "msgid_plural ", "msgctxt ", "msgstr ", "msgstr[0] ", "msgstr[7] ", "#~ ", "#, "),
    *("#: ", '""\n', '"a"\n', '"%(count)s"\n', '"Language: ?\\n"\n', '"Plural-Forms: x\\n"\n'),
    *('"Content-Type: a; charset=b\\n"\n', '"PO-Revision-Date: 1\\n"\n', "\n"),
    *('msgid ""\nmsgstr ""\n', PLURAL.format("n % 0"), PLURAL.format("n == 500 ? 1 / 0 : 0")),
    'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[1] "d"\n',
)


@given(st.lists(st.sampled_from(PIECES)))
def test_no_file_can_break_a_page(tmp_path_factory, pieces):
    (path := tmp_path_factory.getbasetemp() / "any.po").write_text("".join(pieces))
    assert read_catalogue([path], "mr").ngettext("a", "b", 500)


def test_every_pack_translates_every_message_and_no_other():
    messages = source_messages()
    assert len(messages) > 100
    for tag in PACKS.keys() - {"en"}:
        catalogue = read_catalogue(paths := PACKS[tag].files("messages.po"), tag)
        assert catalogue.faults == ()
        if "# Incomplete:" not in paths[0].read_text():
            assert [english_of(m) for m in untranslated(messages, catalogue)] == [], tag
        assert set(catalogue.translations) <= {(m.context, english_of(m)) for m in messages}, tag
        assert "Model-written" in paths[0].read_text()


def test_the_command_writes_a_file_to_start_from_and_then_checks_it(tmp_path):
    def translate():
        return CliRunner().invoke(cli, f"--home '{tmp_path}' pack translate --lang mr").exception

    assert translate() is None
    own = tmp_path / "languages/mr/messages.po"
    own.write_text(own.read_text().replace('"Next"\nmsgstr ""', '"Next"\nmsgstr "आणखी"'))
    assert translate() is None
    catalogue = read_catalogue([*PACKS["mr"].files("messages.po"), own], "mr")
    assert [catalogue.gettext("Next"), catalogue.gettext("Previous")] == ["आणखी", "मागील"]
    own.write_text('msgid "Nxet"\nmsgstr "आणखी"')
    assert 'no page says "Nxet"' in str(translate())
