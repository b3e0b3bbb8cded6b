import csv
import io

import openpyxl
import pytest

from handbook import InputError, electrical
from handbook.core.files import UserFile, data_file
from handbook.examples.electrical import loads_and_generators, whole_installation
from handbook.present.results_html import answers_html
from handbook.present.spreadsheets import table_csv

SAMPLE = data_file("electrical/river-cargo.csv")
HEAD = "Name,Kind,Rated power (kW),Cable length (m),Under way,In port\nFan,motor,2,10,0.8,0.4\n"


def upload(text):
    return UserFile("loads.csv", text.encode())


def test_a_workbook_reads_as_the_csv_does():
    book = openpyxl.Workbook()
    for row in csv.reader(io.StringIO(SAMPLE.read_text(encoding="utf-8"))):
        book.active.append([float(cell) if cell[0].isdigit() else cell for cell in row])
    book.save(content := io.BytesIO())
    read = electrical.read_consumers(UserFile("loads.xlsx", content.getvalue()))
    assert read.consumers == electrical.read_consumers(SAMPLE).consumers
    assert len(read.consumers) == 15


def test_chinese_headings_watts_and_percentages():
    text = "设备名称,额定功率(W),效率(%),类别,进出港时类别,航行(%),进出港(%)\n锚机,5500,88,第Ⅱ类,1,0,60\n"
    (windlass,) = electrical.read_consumers(UserFile("负荷.csv", text.encode("gbk"))).consumers
    assert (windlass.name, windlass.power, windlass.efficiency) == ("锚机", 5.5, 0.88)
    assert windlass.factors == {"under way": 0, "manoeuvring": 0.6}
    assert [windlass.class_in(each) for each in windlass.factors] == ["II", "I"]


def test_a_class_for_one_condition_in_english():
    text = "Name,Power,Class,Class when in port,Under way,In port\nPump,4,intermittent,continuous,0.8,0.7\n"
    (pump,) = electrical.read_consumers(upload(text)).consumers
    assert (pump.load_class, pump.classes, pump.factors["in port"]) == ("II", {"in port": "I"}, 0.7)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Pump,motor,,10,0.8,0", "blank"),
        ("Pump,motor,0,10,0.8,0", "power is 0"),
        ("Pump,motor,4,10,,0", "Write 0"),
        ("Pump,motor,4,10,-,0", "Write 0"),
        ("Pump,motor,4,10,80,0", "percentages"),
        ("Pump,,4,10,0.8,0", "blank"),
        ("Pump,steam,4,10,0.8,0", "one of: motor"),
        ("Pump,motor,4,-10,0.8,0", "length is −10"),
        ("Thruster,motor,400,10,0.8,0", "No cable in the table carries"),
        ("Searchlight,battery,5,400,0.8,0", "No cable in the table keeps the drop"),
        ("Thruster,motor,9000,10,0.8,0", "No breaker"),
    ],
)
def test_a_bad_row_is_named(row, cause):
    with pytest.raises(InputError, match=f"loads.csv, row 3.*{cause}"):
        electrical.design_installation(electrical.read_consumers(upload(HEAD + row)))


def test_blanks_mean_off_only_when_asked_and_are_counted():
    read = electrical.read_consumers(upload(HEAD + "Pump,motor,4,10,0.8,"), blank_is_off=True)
    assert read.consumers[1].factors["in port"] == 0
    assert "the table has 1" in read.notes[-1]


def test_what_is_assumed_is_noted_and_a_missing_length_is_not_passed():
    design = electrical.design_installation(electrical.read_consumers(upload("Name,Power,Under way\nPump,4,0.8")))
    for assumed in ("No kind", "No class", "No efficiency", "No cable length", "essential"):
        assert any(assumed in note for note in design.notes)
    unchecked = {each.name for each in design.checks if each.verdict == "not checked"}
    assert unchecked == {"Voltage drop: Pump", "Battery capacity"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Name,Power\nPump,4", "no column of demand factors"),
        (HEAD + "Fan,motor,1,9,1,1\n" * 1000, "more than 1000 rows"),
    ],
    ids=["no factors", "too long"],
)
def test_a_table_that_cannot_be_used(text, cause):
    with pytest.raises(InputError, match=cause):
        electrical.read_consumers(upload(text))


@pytest.mark.parametrize("example", [loads_and_generators, whole_installation], ids=lambda each: each.key)
def test_names_stay_text_on_the_page_and_in_the_download(example):
    outcome = example.run(file=upload(HEAD + "=1+1,motor,4,10,0.8,0\n<b>,heater,4,10,0.8,0"))
    page = answers_html(outcome)
    assert "<b>" not in page and "&lt;b&gt;" in page
    assert "'=1+1" in table_csv(outcome.result.tables[0]).decode("utf-8-sig")


def test_a_battery_launch_runs_through_both_examples():
    launch = UserFile("launch.csv", data_file("electrical/launch.csv").read_bytes())
    assert "No consumer needs a main generator." in loads_and_generators.run(file=launch).result.notes
    assert "24 V DC" in answers_html(whole_installation.run(file=launch))
