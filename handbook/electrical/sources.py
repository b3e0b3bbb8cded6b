"""The publications that this chapter cites beside the CCS inland and domestic rules."""

from handbook.core.sources import Source

_COPY = "a machine-read copy without figures, in baxink/GitHub-Marine at commit 9aa4c02"

MANUAL = Source(
    "Practical Manual 2013",
    "Huang Jianzhang (黄建章), ed., 《船舶设计实用手册·电气分册》, 3rd edition, National Defense Industry Press, 2013.",
    _COPY,
)
CCS_CLASS = Source(
    "CCS classification rules 2025", "China Classification Society, 《钢质海船入级规范》, 2025, part 4.", _COPY
)
CCS_BATTERY = Source("CCS battery rules 2025", "China Classification Society, 《船舶应用电池动力规范》, 2025.", _COPY)
RADIO_RULES = Source(
    "China MSA 2019, radio",
    "《内河船舶法定检验技术规则》, 2019, part 5, chapter 5, with the amendments of 2023 and 2025.",
    "a machine-read copy in baxink/GitHub-Marine, which runs together the old and new words of the amendments",
)
NIPPON = Source(
    "Nippon Foundation courses",
    "Course texts on marine electrical outfitting, Nippon Foundation library, nippon.zaidan.info/seikabutsu/.",
    "the text of their pages, without the equations that are pictures",
)
JIS_LIGHTING = Source(
    "JIS F 8041:1986",
    "JIS F 8041:1986, Recommended levels of illumination and methods of illumination measurements for marine use.",
    "its table as reprinted at denso.sokei.co.jp and in the Nippon Foundation library",
)
LUMEN_NOTES = Source(
    "Lumen method notes",
    "Course notes on the lumen method, arca53.dsl.pipex.com/index_files/lummethd.htm; no author is named.",
    "an excerpt of their text",
)
ELLEN = Source(
    "Danske Maritime",
    "Danske Maritime, “The E-ferry Ellen crosses the finish line”, danskemaritime.dk; the size of its battery is "
    "from the report of its first voyage at newatlas.com.",
    "excerpts of their text",
)
