import re

from pvcviz import samples
from pvcviz.views.shell.aliases import ALIASES, aliased


def test_every_title_that_tells_the_result_has_an_alias():
    titles = [samples.load(name).title for name in samples.names()]
    assert {title for title in titles if re.search("wins|optimal", title)} == set(ALIASES)
    assert len(set(map(aliased, titles))) == len(titles)
