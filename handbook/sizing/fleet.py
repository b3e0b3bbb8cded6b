"""Particulars of ships, each as its source gives them. Lengths are in metres, weights in tonnes and powers in kW."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

from handbook.core.sources import YANG, Citation, Source
from handbook.core.variables import Choice
from handbook.weights.sources import YANGTZE_STUDY

PARENT_TYPE = Choice(
    "ship type",
    "船型",
    {"cargo": ("干货船",), "container": ("集装箱船",), "tanker": ("液货船",), "barge": ("驳船",), "tug": ("推拖船",)},
)
"""A pusher counts as a tug."""

PARENT_STANDING = Choice(
    "standing", "资料类别", {"listed": ("实船",), "reference": ("代表船型",), "study": ("论证船型",)}
)
"""A real vessel; the typical one for which a waterway is laid out; or a design that is known only on paper."""


@dataclass(frozen=True, kw_only=True)
class ShipParticulars:
    """None is a figure that the source does not give. `length` is overall, where the source says which it is."""

    name: str
    ship_type: str
    standing: str
    source: Citation
    length: float
    beam: float
    depth: float | None = None
    draft: float | None = None
    deadweight: float | None = None
    cargo: float | None = None
    displacement: float | None = None
    lightship: float | None = None
    power: float | None = None
    note: str = ""

    @property
    def capacity(self) -> float | None:
        """The deadweight, or else the cargo, which is a few per cent less."""
        return self.deadweight or self.cargo


_COPY = "one transcription, in github.com/African-River-Corridors/vessel_designer"
_DUTCH = Source("Richtlijnen Vaarwegen 2017", "Rijkswaterstaat, Richtlijnen Vaarwegen 2017.")
_IMARINE = Source("iMarine", "News of the first voyage of 武夷2号, club.imarine.cn/news/758175.html.")
_XINHUA = Source("Xinhua 2021", "Xinhua, 《长江内河最大集装箱船在武汉首航》, 1 March 2021.", "a reprint at yybnet.net")
_YUEYANG = Source("Yueyang news", "岳阳广电, news of the launch of 湘水运26, ywyypt.chci.cn/info_322416.html.")
_PEOPLE = Source("people.com.cn 2020", "《泸州制造 四川最大货运船下水》, sc.people.com.cn, 27 April 2020.")
_BAIRD = Source("Baird Maritime", "Baird Maritime, vessel review of Zhen Gang Tuo 6001.")
_BAIRD_COPIED = Source("Baird Maritime", "Baird Maritime, vessel reviews of Yigang Tug 3001 and Veronica V.", _COPY)
_DOEVE = Source("Doeve", "Doeve, ship brokers, listings 1423 and 1586 at doevemakelaar.nl.", _COPY)
_TECHNOLOGY = Source("Ship Technology", "Ship Technology, project page of the tanker LNG Greenstream.", _COPY)
_MEB = Source("MEB", "Marine Engineering Bureau, projects RDB06 and 1635OU, mebspb.com.", _COPY)
_ALLAN = Source("Robert Allan", "Robert Allan Ltd, announcements of the RApide 4500 and 4600-Z3 pushers.", _COPY)
_UFPA = Source("UFPA 2022", "“Formação de comboios fluviais”, dissertation, Federal University of Pará, 2022.", _COPY)
_WORKBOAT = Source("WorkBoat", "WorkBoat, news of the delivery of a 6000 hp towboat by Conrad Shipyard.", _COPY)
_DANUBE = Source("Momčilović and Motok 2009", "Momčilović and Motok, FME Transactions 37, 2009, pp. 123–128.", _COPY)
_VICTOR = Source("Victor 2022", "Victor, master's thesis, University of Liège, 2022.", _COPY)


def _ship(
    standing: str,
    source: Citation,
    ship_type: str,
    name: str,
    length: float,
    beam: float,
    depth: float | None,
    draft: float | None,
    **more: Any,
) -> ShipParticulars:
    size: dict[str, Any] = {"length": length, "beam": beam, "depth": depth, "draft": draft}
    return ShipParticulars(name=name, ship_type=ship_type, standing=standing, source=source, **size, **more)


_listed, _reference, _study = (partial(_ship, standing) for standing in PARENT_STANDING.options)

# fmt: off
_LISTED = (
    _listed(_IMARINE.at(), "cargo", "武夷2号", 58, 10.5, 2.65, 1.85, deadweight=765, note="Min River; electric"),
    _listed(_PEOPLE.at(), "cargo", "骏锋666", 105, 16.2, 5.3, None, deadweight=6000, note="Upper Yangtze"),
    _listed(_YUEYANG.at(), "container", "湘水运26", 118.9, 21.6, 9.2, 6, displacement=13_000, note="River and sea"),
    _listed(_XINHUA.at(), "container", "汉海5号", 139.8, 26, 11.5, 6.9, deadweight=16_338, note="River and sea"),
    _listed(_BAIRD.at(), "tug", "Zhen Gang Tuo 6001", 40.15, 11, 5.3, 4.1, power=4420, note="Lower Yangtze; harbour"),
    _listed(_BAIRD_COPIED.at(), "tug", "Yigang Tug 3001", 44.85, 10.5, 3.8, None, power=2200, note="Yangtze"),
    _listed(_DOEVE.at(), "cargo", "Spits of 1962", 39.28, 5.1, 2.49, None, deadweight=360.3, power=250),
    _listed(_DOEVE.at(), "cargo", "Kempenaar of 1963", 59.96, 6.6, 2.23, None, deadweight=429.2, power=287),
    _listed(_TECHNOLOGY.at(), "tanker", "LNG Greenstream", 110, 11.4, None, 3.46, deadweight=2877, power=1140,
            note="The power is that of its generators"),
    _listed(_MEB.at(), "barge", "Danube RDB06", 76.02, 11.44, 3.2, 3.0, deadweight=2000),
    _listed(_MEB.at(), "barge", "Danube 1635OU", 76.5, 11, 3.9, 3.1, deadweight=2033),
    _listed(_UFPA.at("§2.5.1.2"), "barge", "Amazon box, Amaggi", 60.96, 10.67, 4.27, 3.56, deadweight=2000),
    _listed(_ALLAN.at(), "tug", "RApide 4500", 46.5, 16.5, 4.0, 2.4, power=5130,
            note="Paraná pusher; the power is that of its generators"),
    _listed(_ALLAN.at(), "tug", "HB Mapara", 45.6, 16.5, 4.0, 2.65, power=5010,
            note="Amazon pusher; the power is that of its generators"),
    _listed(_BAIRD_COPIED.at(), "tug", "Veronica V", 41, 15.5, None, 2.0, power=3990, note="Paraguay pusher"),
    _listed(_WORKBOAT.at(), "tug", "H. Merritt Lane Jr.", 50.6, 14.9, 3.8, 3.2, power=4476, note="American towboat"),
    _listed(YANG.at("§2.2"), "tanker", "Yang's parent", 134.85, 22, 10.6, 7.46, deadweight=12_000,
            displacement=16_304, lightship=4304, note="Sea-going"),
)
# fmt: on

# Where the source gives a class a range of lengths, deadweights and powers, its two ends are entered.
_DUTCH_MOTOR_VESSELS = (
    ("I", 38.5, 5.05, 2.5, 365, 175),
    ("II, short", 50, 6.6, 2.6, 535, 240),
    ("II, long", 55, 6.6, 2.6, 615, 300),
    ("III, short", 67, 8.2, 2.7, 910, 490),
    ("III, long", 85, 8.2, 2.7, 1250, 640),
    ("IV, short", 80, 9.5, 3.0, 1370, 750),
    ("IV, long", 105, 9.5, 3.0, 2040, 1070),
    ("Va, short", 110, 11.4, 3.5, 2900, 1375),
    ("Va, long", 135, 11.4, 3.5, 3735, 1750),
    ("VIa", 135, 17.0, 4.0, 6000, 2400),
)
_EUROPA_BARGES = (
    ("I", 70, 9.5, 3.0, 1450),
    ("II", 76.5, 11.4, 3.5, 2450),
    ("IIa", 76.5, 11.4, 4.0, 2780),
    ("IIa, lengthened", 90, 11.4, 4.0, 3220),
)
# Length, beam, draft, displacement, cargo and power. The container ships' cargo is given only in TEU.
_YANGTZE_STUDIES = {
    ("cargo", "18 km/h"): (
        (88, 16.3, 4.3, 5151, 4051, 1258),
        (130, 16.3, 4.3, 7610, 5862, 1480),
        (130, 17.2, 4.3, 8030, 6210, 1546),
        (130, 19.2, 4.3, 8964, 6987, 1698),
        (130, 22, 4.3, 10271, 8082, 1908),
    ),
    ("tanker", "20 km/h"): (
        (88, 16.3, 4.2, 5032, 3956, 1656),
        (130, 16.3, 4.2, 7433, 5575, 1922),
        (130, 19.2, 4.2, 8756, 6655, 2251),
        (130, 22, 4.2, 10032, 7706, 2491),
    ),
    ("container", "20 km/h"): (
        (88, 16.3, 4.1, 4912, None, 1662),
        (110, 17.2, 4.1, 6479, None, 1854),
        (110, 19.2, 4.3, 7585, None, 2098),
        (130, 19.2, 4.3, 8964, None, 2284),
    ),
}

# fmt: off
SHIP_PARTICULARS: tuple[ShipParticulars, ...] = (
    *_LISTED,
    *(
        _reference(_DUTCH.at("table 2"), "cargo", f"CEMT {name}", length, beam, None, draft, deadweight=load, power=kw)
        for name, length, beam, draft, load, kw in _DUTCH_MOTOR_VESSELS
    ),
    *(
        _reference(_DUTCH.at("table 5"), "barge", f"Europa {name}", length, beam, None, draft, deadweight=load)
        for name, length, beam, draft, load in _EUROPA_BARGES
    ),
    *(
        _study(YANGTZE_STUDY.at("tables 3-3 to 3-5"), ship_type, f"Yangtze {length} × {beam}", length, beam, None,
               draft, displacement=displacement, cargo=cargo, power=power, note=speed)
        for (ship_type, speed), rows in _YANGTZE_STUDIES.items()
        for length, beam, draft, displacement, cargo, power in rows
    ),
    _study(_DANUBE.at(), "barge", "Danube, typical", 77, 11, 2.8, 2.5, deadweight=1700, lightship=290),
    _study(_VICTOR.at("tables 8 and 9"), "barge", "Container barge", 83, 11.45, 2.8, 2.6, deadweight=1975.8,
           lightship=455.24),
    _study(YANG.at("§3.4"), "tanker", "Yang's tanker", 120, 20.2, 10.8, 7.4, deadweight=9996, displacement=13_821,
           lightship=3825, power=4440, note="Sea-going; the length is between perpendiculars"),
)
# fmt: on
