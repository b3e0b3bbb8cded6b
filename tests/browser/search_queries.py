"""What a student might type, with the places that answer it. Model-labelled, and written before the search was.

A place is a method's key, such as "shafting.shaft_diameter", or an example's anchor. A result is right if it leads to
that method or example, or to the innermost section of a chapter that holds it.
"""

ENGLISH = {
    "shaft diameter": "shafting.shaft_diameter shafting.solid_shaft_diameter",
    "block coefficient": "units.block_coefficient sizing.inland_block_coefficient sizing-block-estimates",
    "free surface effect": "stability.free_surface_correction stability-free-surface-two-ways",
    "GZ curve": "stability.righting_levers stability.gz_from_kn stability-heeled-section",
    "inclining experiment": "stability.inclining_test stability.inclining_gm stability-own-inclining",
    "squat in shallow water": "resistance.icorels_squat resistance.huuska_squat resistance.barrass_squat "
    "resistance.romisch_squat",
    "Holtrop": "resistance.holtrop_1982 resistance.holtrop_1984",
    "propeller cavitation check": "propeller.cavitation_check propeller-burrill-chart",
    "wake fraction": "propeller.taylor_wake propeller.hecksher_wake propeller.papmel_wake propeller.papmel_river_wake",
    "TPC": "hydrostatics.tonnes_per_centimetre",
    "simpsons rule": "hydrostatics.simpson_rule",
    "how to calculate voltage drop": "electrical.voltage_drop electrical-cable-to-the-bow",
    "rudder area": "rudder.dnv_area",
    "section modulus": "structure.girder_modulus structure.section_properties structure.inland_rule_modulus "
    "structure.seagoing_rule_modulus",
    "steel weight estimate": "weights.steel_from_parent weights.watson_steel weights.watson_estimate "
    "weights.hekkenberg_steel weights.fishing_boat_steel",
    "savitsky planing": "craft.savitsky",
    "convert knots to km/h": "units-unit-converter",
    "stopping distance of a convoy": "convoy.stopping_distance convoy.crash_stop convoy-stopping-run",
    "torsional vibration": "shafting.torsional_modes shafting.torsional_response shafting.two_mass_frequency "
    "shafting-tanker-torsion",
    "center of buoyancy height": "sizing.estimate_kb",
}

CHINESE = {
    "方形系数": "units.block_coefficient sizing.inland_block_coefficient sizing-block-estimates",
    "轴径计算": "shafting.shaft_diameter shafting.solid_shaft_diameter",
    "自由液面修正": "stability.free_surface_correction stability-free-surface-two-ways",
    "倾斜试验": "stability.inclining_test stability.inclining_gm stability-own-inclining",
    "邦戎曲线": "hydrostatics.bonjean_curves hydrostatics.read_bonjean_curves bonjean-bonjean-sheet",
    "伴流分数": "propeller.taylor_wake propeller.hecksher_wake propeller.papmel_wake propeller.papmel_river_wake",
    "螺旋桨空泡校核": "propeller.cavitation_check propeller-burrill-chart",
    "傅汝德数": "units.froude_number",
    "海军系数": "sizing.admiralty_coefficient sizing.admiralty_power",
    "每厘米纵倾力矩": "hydrostatics.moment_to_trim",
    "摩擦阻力系数": "resistance.ittc_friction resistance.schoenherr_friction",
    "舵杆直径": "rudder.ccs_stock_diameter rudder.iacs_stock_diameter",
    "总纵强度": "structure.longitudinal_strength structure.check_inland_girder structure.check_seagoing_girder "
    "structure-ship-on-a-wave",
    "横摇周期怎么算": "sizing.estimate_roll_period stability.inland_roll_period stability.imo_roll_period",
    "电力负荷计算": "electrical.load_balance electrical.total_load electrical-loads-and-generators",
    "喷水推进效率": "waterjet.jet_efficiency waterjet-velocity-ratio",
    "双体船连接桥强度": "catamaran.bridge_strength catamaran-bridge-beams",
    "系柱拉力": "propeller.bollard_pull waterjet.rule_bollard_pull",
    "可浸长度": "hydrostatics.floodable_length hydrostatics.box_floodable_length bonjean-passenger-bulkheads",
    "船舶造价估算": "quotation.concept_price quotation.price_from_parent quotation.yangtze_price "
    "quotation-first-price quotation-concept-estimate",
}

QUERIES = {query: places.split() for query, places in (ENGLISH | CHINESE).items()}
