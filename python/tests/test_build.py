from pathlib import Path

import pandas as pd
import pytest

from thermotab import InputError, InputWarning, build

GRID = 'fluid = "ethanol"\n[[table]]\nkind = "isobars"\npressures = 0.1\ntemperatures = [300, 310]\n'
STATES = pd.DataFrame({"t, °C": [26.85, 36.85], "p, kPa": 100})


def test_a_path_a_text_and_a_frame_give_the_same_table(ethanol):
    Path("my.toml").write_text(GRID)
    of_points = 'fluid = "ethanol"\n[[table]]\nkind = "points"\nfile = "states.csv"\n'
    results = [
        build(Path("my.toml")),
        build(GRID),
        build(STATES, fluid=ethanol),
        build(STATES.to_csv(index=False), fluid="ethanol"),
        build(of_points, files={"states.csv": STATES}),
    ]
    for result in results:
        pd.testing.assert_frame_equal(result.to_pandas(), ethanol.state(T=[300, 310], p=1e5).to_pandas())
        assert round(result.data["tables"][0]["rows"][0]["rho [kg/m3]"], 2) == 783.54
    assert [path.name for path in Path().iterdir()] == ["my.toml"]


def test_the_files_are_those_of_the_command(command):
    formats = ["xlsx", "pdf", "docx", "csv", "json"]
    result = build("ethanol-control", "ours", formats=formats, template="gost-en")
    command("build", "ethanol-control", "-o", "its", "--format", ",".join(formats), "--template", "gost-en")
    assert sorted(path.name for path in result.files) == sorted(path.name for path in Path("its").iterdir())
    for path in result.files:
        assert path.read_bytes() == Path("its", path.name).read_bytes(), path


def test_a_text_is_written_under_its_name_with_its_remarks():
    result = build(GRID.replace("ethanol", "undecane"), "out", name="lab")
    assert result.files == [Path("out/lab.xlsx"), Path("out/lab.pdf")]
    assert any("substitute-transport" in remark for remark in result.remarks)


def test_one_of_several_tables_must_be_chosen():
    result = build("ethanol-control")
    with pytest.raises(ValueError, match="2 tables"):
        result.to_pandas()
    with pytest.raises(IndexError):
        result.to_pandas(2)
    assert result.to_pandas(0)["phase"][0] == "saturated-liquid"


def test_a_bad_grid_says_where_and_writes_nothing():
    with pytest.raises(InputError, match="700 K is outside") as raised:
        build(GRID.replace("310", "700"), "out")
    assert raised.value.problems[0].line == 5
    assert not Path("out").exists()


def test_a_likely_slip_is_warned_of():
    with pytest.warns(InputWarning, match="101.325"):
        build(GRID.replace("ethanol", "water").replace("0.1", "101.325"))


def test_no_input_is_replaced():
    STATES.to_csv("grid-1.csv", index=False)
    with pytest.raises(InputError, match="would replace an input"):
        build("grid-1.csv", ".", fluid="ethanol", formats="csv")


def test_a_remedy_names_an_argument_and_not_a_flag():
    with pytest.raises(InputError, match="formats=") as raised:
        build(GRID.replace("[300, 310]", "{ from = 200, to = 600, step = 0.001 }"), "out", formats="pdf")
    assert "--" not in raised.value.problems[0].help
