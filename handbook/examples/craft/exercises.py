"""The exercises of chapter 16."""

from __future__ import annotations

from handbook import craft
from handbook.core.measures import GRAVITY
from handbook.core.symbols import LENGTH_OVERALL
from handbook.craft import symbols
from handbook.craft.seaway import ACCELERATION
from handbook.examples.craft.boats import KMH
from handbook.present import Given, Solution, exercise
from handbook.resistance.symbols import EFFECTIVE_POWER, FRESH_WATER

_MASS = Given(symbols.MASS, 5.5, 7.5, default=6, step=0.1)
_BEAM = Given(symbols.CHINE_BEAM, 2.6, 3, default=2.7, step=0.05)
_DEADRISE = Given(symbols.DEADRISE, 12, 20, default=15, step=1)
_SPEED = Given(KMH, 48, 60, default=54, step=1)


@exercise(
    "The speed regime",
    "A boat of {mass} must reach {speed} in fresh water of 1 t/m³. Find its volume Froude number. Which regime is "
    "it in, and which method would you use for its resistance?",
    answer=symbols.VOLUME_FROUDE_NUMBER,
    mass=Given(symbols.MASS, 12, 40, default=24, step=1),
    speed=Given(KMH, 22, 33, default=28, step=1),
)
def regime_exercise(*, mass: float, speed: float) -> Solution:
    return Solution(
        craft.volume_froude_number(speed=speed, volume=mass),
        f"The speed is {speed:.2f} m/s and the volume {mass:g} m³. The number is between 1 and 2, so it is "
        "semi-planing and within the speeds of Mercier and Savitsky's regression.",
    )


@exercise(
    "The weight that a bottom carries",
    "A bottom of chine beam {beam} and deadrise {deadrise} runs at {speed} in water of 1 t/m³, at a trim of {trim} "
    "and with a mean wetted length of {wetted_ratio} beams. What mass does it carry, by Savitsky's lift formulas?",
    answer=symbols.MASS,
    beam=_BEAM,
    deadrise=_DEADRISE,
    speed=_SPEED,
    trim=Given(symbols.TRIM, 3.5, 5, default=4, step=0.1),
    wetted_ratio=Given(symbols.WETTED_RATIO, 1.8, 2.8, default=2.2, step=0.1),
)
def lift_exercise(*, beam: float, deadrise: float, speed: float, trim: float, wetted_ratio: float) -> Solution:
    coefficient = speed / (GRAVITY * beam) ** 0.5
    flat = craft.flat_lift_coefficient(trim=trim, wetted_ratio=wetted_ratio, speed_coefficient=coefficient)
    lift = craft.deadrise_lift_coefficient(flat_lift=flat, deadrise=deadrise) * 0.5 * (speed * beam) ** 2
    return Solution(
        lift / GRAVITY,
        f"C_v is {coefficient:.3f}, and the trim is in degrees. The V bottom's coefficient times ½ρV²b² is a "
        f"lift of {lift:.1f} kN, which is divided by g.",
    )


@exercise(
    "Power when planing",
    "A boat of {mass} has a chine beam of {beam}, a deadrise of {deadrise} and G {lcg} from the transom. Find its "
    "effective power at {speed} in fresh water at 15 °C, by Savitsky's short form with an allowance of 0.0004.",
    answer=EFFECTIVE_POWER,
    tolerance=0.02,
    mass=_MASS,
    beam=_BEAM,
    deadrise=_DEADRISE,
    lcg=Given(symbols.LCG, 3.6, 4.2, default=3.8, step=0.05),
    speed=_SPEED,
)
def power_exercise(*, mass: float, beam: float, deadrise: float, lcg: float, speed: float) -> Solution:
    running = craft.savitsky(mass=mass, beam=beam, deadrise=deadrise, lcg=lcg, speed=speed)
    return Solution(
        running.effective_power,
        f"The centre of pressure lies under G when λ is {running.wetted_ratio:.3f}. The weight needs C_Lβ = "
        f"{running.lift_coefficient:.4f}, which that wetted length gives at {running.trim:.2f}°. Schoenherr's C_F is "
        f"{running.friction_coefficient:.5f}, and the resistance of {running.resistance:.2f} kN is multiplied by V.",
    )


@exercise(
    "G and the porpoising limit",
    "A boat of {mass}, with a chine beam of {beam} and a deadrise of {deadrise}, runs at {speed} in fresh water at "
    "15 °C. Its trim is to be 0.5° below the porpoising limit. How far from the transom must G be, with all forces "
    "through G?",
    answer=symbols.LCG,
    tolerance=0.02,
    mass=_MASS,
    beam=_BEAM,
    deadrise=_DEADRISE,
    speed=Given(KMH, 54, 64, default=60, step=1),
)
def porpoising_exercise(*, mass: float, beam: float, deadrise: float, speed: float) -> Solution:
    lift = mass * GRAVITY / (0.5 * FRESH_WATER.density * (speed * beam) ** 2)
    limit = craft.porpoising_trim(lift_coefficient=lift, deadrise=deadrise)
    return Solution(
        craft.lcg_for_trim(mass=mass, beam=beam, deadrise=deadrise, trim=limit - 0.5, speed=speed),
        f"C_Lβ is {lift:.4f}, so the limit is {limit:.2f}°. Find the λ that carries the weight at {limit - 0.5:.2f}°: "
        "G must be over its centre of pressure. If G is further aft, the trim is greater.",
    )


@exercise(
    "Impact in waves",
    "A boat of {mass} is {length} long, with a chine beam of {beam} and a deadrise of {deadrise}. It runs at {speed} "
    "and a trim of 4° into waves of significant height {wave_height}, in water of 1 t/m³. Find the mean impact "
    "acceleration at G, in g, by Savitsky and Brown.",
    answer=ACCELERATION,
    tolerance=0.01,
    mass=Given(symbols.MASS, 6, 7.5, default=7, step=0.1),
    length=Given(LENGTH_OVERALL, 10.5, 11.5, default=11, step=0.1),
    beam=_BEAM,
    deadrise=_DEADRISE,
    speed=Given(KMH, 36, 48, default=44, step=1),
    wave_height=Given(symbols.WAVE_HEIGHT, 0.65, 0.9, default=0.7, step=0.05),
)
def ride_exercise(
    *, mass: float, length: float, beam: float, deadrise: float, speed: float, wave_height: float
) -> Solution:
    boat = {"mass": mass, "length": length, "beam": beam, "deadrise": deadrise}
    ride = craft.head_seas(**boat, trim=4, speed=speed, wave_height=wave_height, density=1)
    return Solution(
        ride.acceleration,
        f"Z takes knots and feet, and is {ride.speed_ratio:.3f}; the beam loading is {ride.beam_loading:.3f}. At the "
        f"bow the mean is {ride.bow_acceleration:.1f} g, so seats should be aft.",
    )
