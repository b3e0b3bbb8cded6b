"""Built river ships, to which the first estimates of `fitted` are fitted and on which the design run is tried.

Most figures were read in one copy of a web page. Lengths are overall where the source says which. Outside China the
navigation area is model-labelled. Units are m, t, kW and km/h.
"""

from __future__ import annotations

from typing import NamedTuple

from handbook.sizing.fleet import SHIP_PARTICULARS


class BuiltShip(NamedTuple):
    """None is a figure that is not published. `deadweight` may be the cargo alone. A pusher counts as a tug."""

    name: str
    ship_type: str
    source: str
    length: float
    beam: float | None
    depth: float | None
    draft: float | None
    deadweight: float | None = None
    lightship: float | None = None
    power: float | None = None
    speed: float | None = None
    area: str | None = None
    engines: int | None = None


_OWNER = "The fleet list of omtnp.ru, through github.com/artsevershop-create/omtnp-site; the lightship is a dock weight"
_TYPES = "de.wikipedia, Binnenschiff, list of type ships"
_BAIRD = "Baird Maritime"

# fmt: off
_ROWS = (
    BuiltShip("Volgo-Don 507A", "cargo", "ru.wikipedia, Волго-Дон", 139, 16.5, None, 3.5, 5000, None, 1471, 21, "A", 2),
    BuiltShip("RSD44", "cargo", "Marine Engineering Bureau, through mir-forum.ru", 139.99, 16.5, 5.0, 3.6, 5543,
              area="A"),
    BuiltShip("Sormovskiy 1557", "cargo", "manytransport.ru/maors-844-2.html, table 2", 114.1, 13.2, 5.5, 3.7, 3140,
              None, 971, 19.8, "A"),
    BuiltShip("Nevsky R-32", "cargo", "sudostroenie.info/mobver/novosti/15880.html", 99.5, 15, 4.3, 3.0, 2611, 925),
    BuiltShip("Grosses Rheinschiff", "cargo", _TYPES, 110, 11.4, None, 3.5, 2800, area="B"),
    BuiltShip("Theodor Bayer", "cargo", _TYPES, 38.5, 5.05, None, 2.3, 274, area="C"),
    BuiltShip("Jixiang 919", "cargo", "lywhys.cn/plus/view.php?aid=43036", 105, 16.2, 5.3, None, 6000, speed=18,
              area="B", engines=2),
    BuiltShip("Jining Ganghang 9001", "cargo", _BAIRD, 90, 16.56, 5.4, None, 5000, speed=11.85, area="B", engines=2),
    BuiltShip("Wuyi 1", "cargo", "shaanxicn.com.cn/news/show-54655.html; the lightship is displacement less cargo",
              58, 10.5, 2.65, 1.9, 765, 215.5, area="C", engines=2),
    BuiltShip("Zhebei 52.8 m", "cargo", "6bar.net/188496.html", 52.65, 10.6, 3.63, 2.9, speed=16.25, area="A"),
    BuiltShip("Guangzhou collier", "cargo", "apdnews.com/article/5c8c314; electrive.com, 6 December 2017", 70.5, 13.9,
              4.5, None, 2000, 600, 320, 12.8, engines=2),
    BuiltShip("Yuhang 528", "cargo", "wap.eworldship.com, article 17394", 90.8, 15.8, 4.8, None, 4000),
    BuiltShip("Changhang Huoyun 002", "cargo", "zh-zhisheng.com/portlspnews/14864", 129.98, 16.2, 7.2, None, 9800),
    BuiltShip("Gezhouba", "cargo", "theweek.in, 25 October 2025", 129.98, 22, 7.7, 6.5, 13_740),
    BuiltShip("Yangzhou bulker", "cargo", "cnss.com.cn/html/sdbd/20160914/236396.html", 58, None, None, None, 1500,
              power=480, engines=2),
    BuiltShip("RST27", "tanker", "meb.com.ua, news 511 and 726", 140.85, 16.6, 6.0, 3.6, 5378, None, 2400, 18.52, "A",
              2),
    BuiltShip("Mekhanik Sazonov", "tanker", "newsnn.ru/news/83563", 141, 16.9, 6.1, 3.73, 5530, speed=18.52, area="A"),
    BuiltShip("Project 375", "tanker", _OWNER, 85.13, 15.26, 2.8, 2.1, 1270, 713, 853, area="A", engines=2),
    BuiltShip("Lenaneft R77", "tanker", "files.library.nung.edu.ua/chytalnya/4304, table 2.5", 108.8, 15.1, None, 2.5,
              2150, area="A"),
    BuiltShip("Damen Parsifal", "tanker", "binnenschifffahrt-online.de/2023/01/featured/28644", 110, 11.45, 5.05, 3.25,
              2875, power=1000, area="B", engines=2),
    BuiltShip("Vorstenbosch", "tanker", "canonvannederland.nl/nl/page/68069", 147.15, 22.9, None, 5.4, 13_317,
              area="B"),
    BuiltShip("Pusher 1741A", "tug", _OWNER, 33.9, 8.5, 2.7, 1.5, lightship=190, power=441, area="B", engines=2),
    BuiltShip("Pusher R162A", "tug", _OWNER, 26.8, 9.2, 1.1, 0.8, lightship=140, power=331, area="B", engines=2),
    BuiltShip("Pusher R96", "tug", _OWNER, 21.5, 5.3, 1.4, 0.71, lightship=42.8, power=110, area="B", engines=1),
    BuiltShip("Volga 300 hp pusher", "tug", "warshipsresearch.blogspot.com, October 2019", 28.5, 6.0, 2.5, 1.5,
              power=221, area="A", engines=2),
    BuiltShip("Pusher T20", "tug", "bagira31.ru", 20.5, 6.0, 3.0, 1.5, power=411, area="B"),
    BuiltShip("Herkules II", "tug", "myheimat.de, d2808187", 40, 13, None, 1.9, power=4413, area="B", engines=3),
    BuiltShip("Pusher TSK.395", "tug", _BAIRD, 22.3, 7.4, 2.84, 1.5, power=880, engines=2),
    BuiltShip("Elektra", "tug", "est-floattech.com/projects/elektra-first-hydrogen-canal-tug", 20, 8.2, None, 1.25,
              power=420, engines=2),
    BuiltShip("Stromschubschiff 27", "tug", "ddr-binnenschifffahrt.de/schiffstyp-sch-sss.htm", 23.65, 8.19, 1.65, None,
              power=574, engines=2),
    BuiltShip("Damen Stan Tug 1205", "tug", "marinelink.com, 333414", 13.08, 5.28, 2.3, 2.0, power=442, engines=2),
    BuiltShip("Tug TG04M", "tug", "en.portnews.ru/news/151627; the lightship is displacement less deadweight", 20.96,
              6.6, 2.4, 1.8, lightship=98.8, power=442, engines=2),
    BuiltShip("Nibulon POSS-115", "tug", "cfts.org.ua, 15 November 2018", 37.2, None, None, 2.54, power=1320),
    BuiltShip("Harbour tug 498", "tug", "kchf.ru/eng/ship/auxiliary/rb308.htm", 29.3, 8.3, None, 3.09, power=883,
              engines=2),
)
# fmt: on

BUILT_SHIPS = (
    *_ROWS,
    *(
        BuiltShip(each.name, "tug", str(each.source), each.length, each.beam, each.depth, each.draft, power=each.power)
        for each in SHIP_PARTICULARS
        if each.ship_type == "tug" and each.standing == "listed"
    ),
)
