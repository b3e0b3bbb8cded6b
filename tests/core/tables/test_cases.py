"""Small files in the layouts that people save, each of which was once misread or refused."""

from pathlib import Path

import pytest

from handbook import InputError, electrical, quotation, structure, weights
from handbook.core.files import UserFile
from handbook.core.record import recording
from handbook.present.coursework.students import read_class
from handbook.stability import read_inclining

CASES = Path(__file__).parent / "cases"


def heard(reader, source, **options):
    """The result, and the codes of its warnings."""
    if isinstance(source, str):
        source = CASES / source if "|" not in source else UserFile("t.csv", source.replace("|", "\n").encode())
    with recording(quiet=True) as record:
        return reader(source, **options), [each.code for each in record.warnings]


def statement(source, **options):
    return heard(weights.read_weight_statement, source, **options)


@pytest.mark.parametrize(
    ("name", "figures", "codes"),
    [
        ("subtotal-above", {"weight": 224, "lcg": (80 - 400 - 100) / 224}, []),
        ("unit-left", {"weight": 12.85}, []),
        ("unit-footnote", {"weight": 12.85}, []),
        ("tcg-port", {"tcg": -30 / 110}, []),
        ("lcg-from-ap", {"lcg": 25.75}, []),
        ("headings", {"weight": 110}, []),
        ("footer", {"weight": 12, "lcg": 82 / 12}, ["table.total_differs"]),
        ("heading-with-remark", {"weight": 200}, []),
    ],
)
def test_weights(name, figures, codes):
    found, warned = statement(f"weights-{name}.csv")
    assert {key: getattr(found, key) for key in figures} == pytest.approx(figures)
    assert warned == codes


def test_two_conditions_are_never_added():
    with pytest.raises(InputError, match=r"table=1 for 'Departure'.* 710 t; table=2 for 'Arrival'.* 701 t"):
        statement("weights-two-conditions.csv")
    assert [statement("weights-two-conditions.csv", table=each)[0].weight for each in (1, "2", "all")] == [
        710,
        701,
        1411,
    ]
    with pytest.raises(InputError, match="from 1 to 2"):
        statement("weights-two-conditions.csv", table=3)


@pytest.mark.parametrize(("name", "weight"), [("lightship", 1226), ("total", 1220)])
def test_loads(name, weight):
    assert sum(each.weight for each in structure.read_loads(CASES / f"loads-{name}.csv").loads) == weight


def test_consumers():
    assert [each.power for each in electrical.read_consumers(CASES / "consumers-total.csv").consumers] == [4, 3, 9]
    listed = electrical.read_consumers(CASES / "consumers-factor-and-power.xlsx")
    assert [list(each.factors.values()) for each in listed.consumers] == [[0.25, 0], [0.8, 0.4]]


@pytest.mark.parametrize(
    ("name", "items"),
    [("spec-total", ["Plate", "Main engines", "Cable"]), ("heading-with-amount", ["Plate", "Cable"])],
)
def test_bills(name, items):
    assert [item.name for item in quotation.read_bill(CASES / f"bill-{name}.csv").items] == items


@pytest.mark.parametrize(
    ("name", "students"),
    [
        ("footer", ["张三 (1001)", "李四 (1002)"]),
        ("traditional", ["陳大文 (1001)", "林志明 (1002)"]),
        ("big5", ["陳大文 (1001)", "林志明 (1002)"]),
        ("first-last", ["Student One (1001)", "Student Two (1002)"]),
        ("uffff", ["LiWei (1)"]),
        ("vertical-tab", ["Li Wei", "Anna"]),
    ],
)
def test_classes(name, students):
    assert list(map(str, read_class(CASES / f"class-{name}.csv")[0])) == students


@pytest.mark.parametrize("footer", ["Teacher: Li,", "共2人,", "Signature,", ",Printed: 3 May", "Total,2"])
def test_a_class_lists_footer_is_no_student_and_is_reported(footer):
    students, notes = read_class(UserFile("c.csv", f"ID,Name\nS1,Ann\nS2,Bo\n{footer}".encode()))
    assert [each.name for each in students] == ["Ann", "Bo"]
    assert "4" in notes[-1]


NAMES, CENTRES = "Item,Weight (t)|", "Item,Weight (t),LCG (m),VCG (m)|"


@pytest.mark.parametrize(
    ("text", "weight", "codes"),
    [
        (NAMES + "Stahl,200|Shell,120|Deck,80|Maschine,24|Engine,20|Shaft,4|Leer,224", 224, ["table.sum_not_counted"]),
        (NAMES + "Hull,100|Engine,20|Fuel,120|Total,240", 240, []),
        (NAMES + "Hull,100|Engine,20|Leer,120|Cargo,500|Total,620", 620, []),
        (CENTRES + "Hull,10,1,1|Engine,20,-5,2|Fuel,30,4,1", 60, []),
        ("No,Item,Weight (t)|一,船体,200|1,外板,120|2,甲板,80|二,轮机,24|1,主机,24", 224, []),
        ("No,Item,Weight (t)|A,Hull,200|1,Shell,120|2,Deck,80|B,Plant,24|3,Engine,24", 224, []),
        ("No,Item,Weight (t)|1,Steel,205|1.1,Shell,120|1.2,Deck,80|2,Engine,24", 224, ["table.total_differs"]),
        (NAMES + "1 Steel,200|1.1 Shell,120|1.2 Deck,80|2 Engine,24", 224, []),
        (NAMES + "Steel,200|Fuel,20|Cargo total,1000", 1220, ["table.named_like_total"]),
        (NAMES + "Lightship,200|Cargo,190|Fuel,10|Total,400", 400, []),
        (NAMES + "Lightship,200|Cargo,500|Fuel,10|Deadweight,510|Displacement,710", 710, []),
        (NAMES + "Steel:|a,120|b,80|Plant:|c,20|d,4|Total,224||Summary:|Steel,200|Plant,24|Total,224", 224, []),
        (NAMES + "a,120|b,83|Total,203||Tank,Volume (m3)|T1,20", 203, ["table.other_table"]),
        (NAMES + "a,120|b,83|Total,203|c,5", 208, ["table.rows_after_total"]),
        (CENTRES + "a,10,1,1|b,3,2,2|Total,13,,|LCG,1.23", 13, []),
        (CENTRES + "a,10,1,1|b,3,2,2|Total,13,,|Margin 5%,0.65,,", 13, ["table.numbers_not_used"]),
        (NAMES + "a,10|b,3|Total,13|Mast,TBD", 13, ["table.name_alone"]),
        (NAMES + "a,10|b,3|Note: add 2 t for paint", 13, ["table.numbers_not_used"]),
        ("Item,Weight (t),Margin,LCG,Moment|a,10,5,2,20|b,3,9,4,12", 13, ["table.columns_not_used"]),
        ("Item,Weight (t),LCG,Moment|a,10,2,20|b,3,4,12|c,6,4,42", 19, ["table.product_differs"]),
        ("Item,Qty,Weight|a,2,5|b,3,1|Total,,13", 13, []),
        ("Item,Weight|Hull,12500|Pump,350|Alle Gewichte in kg", 12.85, ["table.unit_inferred"]),
        ("Item,Weight|Hull,12500|Pump,350|注：表中重量单位为千克", 12.85, []),
        ("Item,Weight|Hull (t),12.5|Pump (kg),350", 12.85, []),
        ("Item,Weight|Steel (t)|Hull,12.5|Outfit (kg)|Pump,350", 12.85, ["table.section_unit"]),
        ("Benennung,Einheit,Weight|Hull,t,12.5|Pump,kg,350", 12.85, []),
        (NAMES + "Hull,12|Pump,3|Note: weights in kg", 15, ["table.unit_not_used"]),
        ("Item,Weight,LCG,VCG|Hull,12500,1,2|Pump,350,-2,1", 12850, ["weights.unit_unlikely"]),
        ("Item,Weight (t),TCG,Side|a,10,3,P|b,2,1,S", 12, ["table.convention_not_used"]),
    ],
)
def test_each_number_and_unit_is_used_or_warned_of(text, weight, codes):
    found, warned = statement(text)
    assert (found.weight, warned) == (pytest.approx(weight), codes)


@pytest.mark.parametrize(
    ("text", "option", "weights_by_value"),
    [
        (NAMES + "Hull,100|Engine,20|Fuel,120", "sums", {"totals": 120, "items": 240}),
        (NAMES + "a,120|b,80|Steel total,205|c,24", "sums", {"totals": 224, "items": 429}),
        ("No,Item,Weight (t)|1,Engine,20|1.1,Spares,0.5|2,Hull,100", "sums", {"totals": 100.5, "items": 120.5}),
        (NAMES + "Out:|Ship,200|Fuel,10|In:|Ship,200|Fuel,1", "table", {1: 210, 2: 201}),
        ("Case,Item,Weight (t)|Out,Ship,200|Out,Fuel,10|In,Ship,200|In,Fuel,1", "table", {1: 210, 2: 201}),
        ("Item,Out,In|,Weight (t),Weight (t)|Ship,200,200|Fuel,10,1", "table", {1: 210, 2: 201}),
        ("Item,Weight (t),,Item,Weight (kg)|a,1,,c,3000|b,5,,d,7000", "table", {1: 6, 2: 10, "all": 16}),
        (
            CENTRES + "Hull,200,1,2|Engine,24,-20,1|Mit Reserve,235.2,-1.25,1.89",
            "sums",
            {"totals": 224, "items": 459.2},
        ),
        ("Item,Qty,Weight (t)|a,2,5|b,3,1", "weight_of", {"all": 6, "one": 13}),
    ],
)
def test_two_readings_are_both_given_with_the_option_that_settles_them(text, option, weights_by_value):
    with pytest.raises(InputError, match=f"{option}=") as caught:
        statement(text)
    for value, weight in weights_by_value.items():
        assert statement(text, **{option: value})[0].weight == weight
        assert f"{weight} t" in str(caught.value) or (option, value) == ("table", "all")


@pytest.mark.parametrize(
    ("text", "centre", "origin"),
    [
        ('Item,Weight,"LCG (m, +aft)",TCG（左正右负）|a,1,2,3', (-2, -3), None),
        ("Item,Weight,LCG aft of midships,TCG (stbd +)|a,1,2,3", (-2, 3), "midships"),
        ("Item,Weight,LCG from FP,TCG|a,1,20,3|Note: port side is positive", (-20, -3), "forward perpendicular"),
        ("Aft of midships is negative|Item,Weight,LCG,TCG|a,1,2,3", (2, 3), "midships"),
        ("项目,重量,纵向坐标,横向坐标|a,1,20,1|注：原点在尾垂线，向首为正，向左舷为正", (20, -1), "aft perpendicular"),
        ("Item,Weight,LCG,TCG|,,(from AP),(- port)|a,1,2,3", (2, 3), "aft perpendicular"),
        ("Item,Weight,LCG,TCG|a,1,2,3|Note: the y-axis points to port", (2, -3), None),
        ("Item,Weight,LCG,TCG|a,1,2.5 A,3 P", (-2.5, -3), None),
        ("Item,Weight,LCG,TCG|Aft of midships + stern gear:|a,1,2,3", (2, 3), None),
    ],
)
def test_signs_and_origins_wherever_they_are_stated(text, centre, origin):
    found, warned = statement(text)
    assert ((found.lcg, found.tcg), found.origins.get("lcg"), warned) == (centre, origin, [])


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Item,Weight|Hull,12500|Weights in lbs", "table.unknown_unit"),
        ("Item,Weight (ton)|Hull,12", "table.which_ton"),
        ("Item,Weight,LCG|Hull,12,28000", "table.impossible_value"),
        ("LCG from AP|Item,Weight,LCG|Hull,12,28|Note: LCG from midships", "table.two_conventions"),
    ],
)
def test_what_cannot_be_right_is_refused(text, code):
    with pytest.raises(InputError) as caught:
        statement(text)
    assert caught.value.code == code


def test_loads_from_midships_are_moved_to_the_hulls_origin():
    text = "Item,Weight (t),From (m from midships),To (m)|Cargo,100,-10,15"
    (load,) = heard(structure.read_loads, text, perpendiculars=(2, 62))[0].loads
    assert (load.aft, load.forward) == (22, 47)
    assert heard(structure.read_loads, text)[1] == ["structure.loads_origin"]


def test_a_thickness_in_metres_and_an_inclining_weight_in_kilograms_are_doubted():
    assert heard(structure.read_members, "Member,y1,z1,y2,z2,t|Deck,0,3,5,3,0.008")[1] == ["structure.plate_too_thin"]
    text = "Weight,Shift,Deflection (mm),Length|0,0,0,4|600,5,70,|600,-5,0,"
    assert heard(read_inclining, text)[1] == ["weights.unit_unlikely"]
    assert list(heard(read_inclining, text, unit="kg")[0].moments) == pytest.approx([0, 3, 0])


def test_a_bills_amounts_and_a_note_on_its_money_are_heeded():
    assert heard(quotation.read_bill, "Item,Qty,Price,Amount|a,2,10,20|b,3,10,40")[1] == ["table.product_differs"]
    assert heard(quotation.read_bill, "名称,数量,单价|主机,2,11.8|注：单位：万元")[0].items[0].price == 118000
