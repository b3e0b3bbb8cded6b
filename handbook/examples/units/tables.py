"""The chapter's tables for look-up."""

from __future__ import annotations

from handbook import units
from handbook.core import symbols
from handbook.core.notation import number_text
from handbook.core.variables import Variable
from handbook.present import Table
from handbook.present.report import Cell
from handbook.units.waves import Wave
from handbook.units.wind import RULE_HEIGHTS, RULE_PRESSURES


def _short(number: float) -> str:
    return number_text(number, 8, trim=True)


def _span(low: float | None, high: float | None) -> str:
    if low is None or high is None:
        return f"over {_short(low or 0)}"
    return _short(low) if low == high else f"{_short(low)}–{_short(high)}"


def _symbol_row(variable: Variable, unit: str | None = None) -> list[Cell]:
    return [variable, variable.name, variable.chinese, unit or variable.unit or "–"]


SYMBOLS = Table(
    "Symbols used throughout the book (Zhu's §1.2)",
    ["Symbol", "Quantity", "Chinese", "Unit in calls"],
    [
        *map(_symbol_row, (symbols.LENGTH, symbols.BEAM, symbols.DEPTH, symbols.DRAFT)),
        *map(_symbol_row, (symbols.VOLUME, symbols.DISPLACEMENT, symbols.LCB, symbols.KB, symbols.LCG, symbols.KG)),
        *map(_symbol_row, (symbols.BLOCK_COEFFICIENT, symbols.MIDSHIP_COEFFICIENT)),
        *map(_symbol_row, (symbols.PRISMATIC_COEFFICIENT, symbols.WATERPLANE_COEFFICIENT)),
        *map(_symbol_row, (symbols.VISCOSITY, symbols.DENSITY)),
        _symbol_row(symbols.SPEED.called("V, v", "speed through the water")),
        *map(_symbol_row, (symbols.FROUDE_NUMBER, symbols.GRAVITY_ACCELERATION, symbols.REYNOLDS_NUMBER)),
        _symbol_row(Variable("R", "resistance", "阻力"), "kN"),
        _symbol_row(Variable("P", "power", "功率"), "kW"),
        _symbol_row(symbols.RPM),
        _symbol_row(Variable("n", "revolutions a second", "转速"), "1/s"),
        _symbol_row(Variable("η", "efficiency", "效率")),
        _symbol_row(Variable("M", "moment, or bending moment", "力矩或弯矩"), "kN·m"),
        _symbol_row(Variable("I", "second moment of area", "惯性矩"), "m⁴"),
        _symbol_row(Variable("σ_b", "tensile strength", "抗拉强度"), "MPa"),
        _symbol_row(Variable("σ_s", "yield strength", "屈服强度"), "MPa"),
        _symbol_row(Variable("[σ]", "allowable stress", "许用应力"), "MPa"),
    ],
    note="Zhu writes V for a speed in km/h or knots and v for m/s. He gives ρ in kg/m³, R in N and M in N·m.",
)


def _water_table(salt: bool) -> Table:
    rows: list[list[Cell]] = []
    for row in units.ZHU_WATER_TABLE[::5]:
        water = units.water(temperature=row.temperature, salt=salt)
        viscosity, density = row[3:] if salt else row[1:3]
        printed = f"{1e6 * viscosity:.4f}" if viscosity else "–"
        numbers = [f"{1e3 * water.density:.2f}", f"{density:.2f}", f"{1e6 * water.viscosity:.4f}", printed]
        rows.append([str(row.temperature), *numbers, f"{water.vapour_pressure:.3f}"])
    return Table(
        f"{'Sea' if salt else 'Fresh'} water, beside Zhu's table 1-1",
        ["t (°C)", "ρ (kg/m³)", "ρ, Zhu", "ν (10⁻⁶ m²/s)", "ν, Zhu", "p_v (kPa)"],
        rows,
    )


FRESH_WATER, SEA_WATER = _water_table(salt=False), _water_table(salt=True)

_SIGNS = (
    ("smoke goes straight up", "at rest"),
    ("smoke drifts; vanes stay still", "a slight sway"),
    ("felt on the face; leaves rustle", "sail at 2–3 km/h"),
    ("flags fly; twigs keep moving", "pitch, and sail at 5–6 km/h"),
    ("dust and paper lift", "heel under full sail"),
    ("small trees sway; inland water ripples", "reduce sail"),
    ("wires hum; umbrellas are hard to hold", "reduce sail further"),
    ("whole trees move; walking is not easy", "stay in port or anchor"),
    ("branches snap; walking is hard", "none leave port"),
    ("chimneys and roofs are damaged", "hard for powered ships"),
    ("trees and buildings fall", "very hard for powered ships"),
    ("rare, with heavy damage", "ships are in great danger"),
    ("very rare, with extreme damage", "extremely high waves"),
)

BEAUFORT = Table(
    "The Beaufort scale (Zhu's table 1-2)",
    ["Force", "Name", "m/s", "kn", "On land", "Fishing boats and ships"],
    [
        [str(row.force), f"{row.name} {row.chinese}", _span(*row.speeds), _span(*row.knots), *signs]
        for row, signs in zip(units.BEAUFORT_SCALE, _SIGNS, strict=True)
    ],
    note="Zhu gives these speeds for China's coastal weather stations. Near a limit the two columns can differ by a "
    "force; this book uses m/s.",
)

OLDER_BEAUFORT = Table(
    "The older scale, 6 m above the sea (Zhu's table 1-2)",
    ["Force", "Mean wind (m/s)", "Gust (m/s)", "Mean pressure (Pa)", "Gust pressure (Pa)"],
    [
        [
            str(row.force),
            _span(*row.speeds_at_6_m),
            *map(_short, (row.gust_speed, row.mean_pressure)),
            _short(row.gust_pressure) + " (misprint)" * (row.force == 11),
        ]
        for row in units.BEAUFORT_SCALE
    ],
    note="The mean pressure fits the top of each range of speed.",
)

RULE_WIND = Table(
    "Wind pressure of the inland rules, by the height of the side area's centre above the water",
    ["Height (m)", *(f"Area {area} (Pa)" for area in RULE_PRESSURES)],
    [[f"{height:.1f}", *row] for height, *row in zip(RULE_HEIGHTS, *RULE_PRESSURES.values(), strict=True)],
    note="Interpolate linearly. Below 1 m and above 7 m use the end values.",
)

_SEA_LOOKS = (
    "like a mirror",
    "rippled",
    "small glassy crests start to break",
    "the first white crests",
    "well-formed waves, white crests everywhere",
    "high crests; the wind takes off spray",
    "foam starts to streak the slopes",
    "streaks of foam reach the troughs",
    "white except in some troughs",
    "all foam; spray hides the view",
)


def _wind_wave_row(grade: int) -> list[Cell]:
    row, below = units.WAVE_GRADES[grade], units.WAVE_GRADES[max(grade - 1, 0)]
    spans = map(_span, below.largest or (), row.largest or (None,) * len(Wave._fields))
    return [
        str(grade),
        f"{row.name} {row.chinese}",
        *(span.replace("over", "from") for span in spans),
        _SEA_LOOKS[grade],
    ]


WIND_WAVES = Table(
    "Grades of wind waves (Zhu's table 1-3)",
    ["Grade", "Name", "Height (m)", "Length (m)", "Period (s)", "The sea"],
    [_wind_wave_row(row.grade) for row in units.WAVE_GRADES],
)

SWELL = Table(
    "Mean swell of each grade (Zhu's table 1-3)",
    ["Grade", "Height (m)", "Length (m)", "Period (s)"],
    [
        [str(row.grade), *({1: "under ", 8: "from "}.get(row.grade, "") + _short(number) for number in row.swell)]
        for row in units.WAVE_GRADES[1:]
        if row.swell
    ],
)

WIND_AND_SEA = Table(
    "The waves that a wind makes at sea (Zhu's table 1-4), with the WMO sea state of its usual height",
    ["Force", "Name of the sea", "Usual height (m)", "Greatest height (m)", "WMO sea state"],
    [
        [
            str(row.force),
            row.chinese,
            _short(row.usual_height),
            _short(row.greatest_height),
            f"{state.code}, {state.name}",
        ]
        for row in units.WIND_SEAS
        for state in [units.SEA_STATES[units.sea_state(wave_height=row.usual_height)]]
    ],
    note="The last columns of Zhu's table 1-3 repeat the rows for forces 0 to 9. He gives no height for force 12.",
)

WMO_STATES = Table(
    "The WMO sea states",
    ["Code", "Name", "Wave height (m)"],
    [
        [str(row.code), row.name, _span(units.SEA_STATES[max(row.code - 1, 0)].greatest_height, row.greatest_height)]
        for row in units.SEA_STATES
    ],
)


def conversion_factors() -> Table:
    """A function, so that the examples which need no Pint do not load it."""
    return Table(
        "Units met in older and foreign sources",
        ["Unit", "Chinese", "Equals", "Take care"],
        [
            [unit, chinese, f"{_short(units.convert(1, unit, target))} {target}", care]
            for unit, chinese, target, care in (
                ("PS", "马力", "kW", "75 kgf·m/s; often printed as hp"),
                ("hp", "英制马力", "kW", "550 ft·lbf/s"),
                ("long ton", "长吨", "t", "the ton of British and American ships"),
                ("short ton", "短吨", "t", "the ton of American commerce"),
                ("register ton", "登记吨", "m³", "a volume"),
                ("kn", "节", "km/h", "kN is a force"),
                ("n mile", "海里", "km", "also written nm"),
                ("ft", "英尺", "m", "a Chinese 尺 is 1/3 m"),
                ("kgf", "公斤力", "N", "often printed as kg"),
                ("kgf/cm²", "公斤力/平方厘米", "MPa", "pressure, and allowable stress"),
                ("kgf/mm²", "公斤力/平方毫米", "MPa", "strength of steel"),
                ("kgf·s²/m⁴", "公斤力·秒²/米⁴", "kg/m³", "density: fresh water is about 102"),
                ("g/(PS·h)", "克/(马力·时)", "g/kWh", "fuel consumption"),
            )
        ],
    )
