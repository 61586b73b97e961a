"""The limits of users' tables, and of the records that are made from them."""

import io
import subprocess
import tempfile
import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from grids import DOCUMENTS, MIB, PROJECT, grid, table
from trial import Contents, Trial

DATA_BYTES = 256 * MIB
HEADS = "T, K;p, MPa;rho, kg/m3"
EIGHT_HEADS = f"{HEADS};h, kJ/kg;s, kJ/(kg K);cv, kJ/(kg K);cp, kJ/(kg K);w, m/s;mu, uPa s;lambda, mW/(m K)"
SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def rows(count: int, heads: str = HEADS, row: str = "300;0.1;783.54") -> str:
    return f"{heads}\n" + f"{row}\n" * count


def long_rows(size: int) -> str:
    """Nearly 2,000,000 rows of eight properties, every one of them wrong, in just so many bytes."""
    row = "300.00;0.1000" + ";1234.5678901234" * 8
    text = rows((size - len(EIGHT_HEADS) - 1) // (len(row) + 1), EIGHT_HEADS, row)
    return text + " " * (size - len(text))


def padded_rows(size: int) -> str:
    """As many rows and bytes with only two properties, which are quicker to check."""
    heads, row = f"{HEADS};w, m/s", "300;0.1;783.54;1135.2".ljust(141)
    return rows((size - len(heads) - 1) // (len(row) + 1), heads, row)


def wide_rows(columns: int, count: int) -> str:
    """Each column has its own head, and every value is wrong."""
    heads = "T, K;p, MPa;" + ";".join(f"Density of sample {own}, kg/m3" for own in range(columns - 2))
    return rows(count, heads, "300;0.1" + ";700" * (columns - 2))


def russian_rows() -> bytes:
    """Twice as long once it is decoded."""
    return rows(1_990_000, f"{HEADS};Примечание", "300;0.1;783.54;" + "я" * 118).encode("cp1251")


def zipped(parts: dict[str, str]) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return file.getvalue()


def workbook(sheets: list[int], strings: int = 0) -> bytes:
    """Sheets of so many rows, beside so many shared strings that no cell uses."""
    heads = "".join(f'<c t="inlineStr"><is><t>{head}</t></is></c>' for head in HEADS.split(";"))
    row = "<row><c><v>300</v></c><c><v>0.1</v></c><c><v>783.54</v></c></row>"
    numbers = range(len(sheets))
    names = "".join(f'<sheet name="{own}" sheetId="{own + 1}" r:id="s{own}"/>' for own in numbers)
    targets = [(f"s{own}", "worksheet", f"worksheets/sheet{own}.xml") for own in numbers]
    targets.append(("strings", "sharedStrings", "sharedStrings.xml"))
    links = "".join(f'<Relationship Id="{a}" Type="{RELATIONSHIPS}/{b}" Target="{c}"/>' for a, b, c in targets)
    namespaces = f'xmlns="{SPREADSHEET}" xmlns:r="{RELATIONSHIPS}"'
    parts = {
        "xl/workbook.xml": f"<workbook {namespaces}><sheets>{names}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/sharedStrings.xml": f"<sst>{'<si><t>a</t></si>' * strings}</sst>",
    }
    for own, count in enumerate(sheets):
        data = f"<row>{heads}</row>{row * (count - 1)}"
        parts[f"xl/worksheets/sheet{own}.xml"] = f"<worksheet><sheetData>{data}</sheetData></worksheet>"
    return zipped(parts)


def open_document(count: int) -> bytes:
    """One row, said to repeat."""
    heads = "".join(
        f'<table:table-cell office:value-type="string"><text:p>{head}</text:p></table:table-cell>'
        for head in HEADS.split(";")
    )
    cells = "".join(
        f'<table:table-cell office:value-type="float" office:value="{own}"><text:p>{own}</text:p></table:table-cell>'
        for own in [300, 0.1, 783.54]
    )
    sheet = (
        f"<table:table-row>{heads}</table:table-row>"
        f'<table:table-row table:number-rows-repeated="{count}">{cells}</table:table-row>'
    )
    content = f'<office:spreadsheet><table:table table:name="1">{sheet}</table:table></office:spreadsheet>'
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def check(name: str, data: Contents, flags: str = "", refusal: str | None = None) -> Trial:
    return Trial(name, f"check data --fluid ethanol {flags}", {"data": data}, refusal)


def data_files() -> Iterator[Trial]:
    yield check("text at 256 MiB", partial(long_rows, DATA_BYTES), "--json")
    yield check("text past 256 MiB", partial(long_rows, DATA_BYTES + 1), refusal="limit of 256 MiB")
    yield check("text of 255 MiB in Windows-1251", russian_rows)
    yield check("text of 255 MiB in UTF-16", lambda: padded_rows(DATA_BYTES // 2 - 1).encode("utf-16"))
    yield check("text at 2,000,000 rows", partial(rows, 2_000_000))
    yield check("text past 2,000,000 rows", partial(rows, 2_001_000), refusal="limit of 2000000 rows")
    yield check("text at 16,384 columns", partial(wide_rows, 16_384, 200), "--json")
    yield check("text past 16,384 columns", partial(wide_rows, 16_385, 1), refusal="limit of 16384")
    yield check("text of one line of 255 MiB", lambda: "1;" * (DATA_BYTES // 2 - 1), refusal="limit of 16384")
    yield check("text of 2,000,000 lines of words", lambda: rows(1_000) + ("word " * 25 + "\n") * 1_998_000)
    yield check("text of 200,000 small tables", lambda: (rows(1) + "\n") * 200_000)
    yield check("XLSX at 2,000,000 rows", partial(workbook, [1_000_000] * 2))
    yield check("XLSX past 2,000,000 rows", partial(workbook, [1_001_000] * 2), refusal="limit of 2000000 rows")
    yield check("XLSX of strings at 256 MiB unpacked", partial(workbook, [2], 15_790_000))
    yield check("XLSX past 256 MiB unpacked", partial(workbook, [2], 15_800_000), refusal="unpacked")
    yield check("ODS at 1,000,000 rows", partial(open_document, 1_000_000))
    yield check("ODS past 2,000,000 rows", partial(open_document, 2_001_000), refusal="limit")


def records_of_checks() -> Iterator[Trial]:
    for format in DOCUMENTS:
        report = f"--report record.{format}"
        yield check(f"record of 255 MiB to {format}", partial(padded_rows, 255 * MIB), report, "limit")
        yield check(f"record of 16,382 columns to {format}", partial(wide_rows, 16_384, 2), report, "limit")
    yield check("record at 1000 pages", partial(rows, 45_000), "--report record.pdf")
    yield check("record past 1000 pages", partial(rows, 70_000), "--report record.pdf", "1000 pages")
    yield check("record at 2,000,000 values", partial(rows, 2_000_000), "--report record.xlsx --limit 1 --json")
    for where, extra in [("at", 0), ("past", 1)]:
        many = "".join(f" --field a{own}=b" for own in range(12 + extra))
        yield check(f"record {where} 12 fields", partial(rows, 1), f"--report r.pdf{many}", "12" if extra else None)
        long = f"--report r.pdf --field a={'b' * (1498 + 2 * extra)}"
        yield check(f"record's fields {where} 1500 characters", partial(rows, 1), long, "1500" if extra else None)


def tables_of_points() -> Iterator[Trial]:
    def points(name: str, count: int, refusal: str | None = None) -> Trial:
        text = grid("[[table]]\nkind = 'points'\nfile = 'data'\nproperties = ['rho']\n" * count)
        files: dict[str, Contents] = {"my.toml": lambda: text, "data": partial(rows, 2_000_000)}
        return Trial(name, "build my.toml --format csv", files, refusal)

    yield points("points at 4,000,000 values", 1)
    yield points("points past 4,000,000 values", 200, "limit is 4000000")


def answer(program: Path, text: str) -> bytes:
    """The program's own values for the grid."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "my.toml").write_text(text)
        subprocess.run([program, "build", "my.toml", "--format", "csv", "--quiet"], cwd=folder, check=True)
        return (folder / "out/my-1.csv").read_bytes()


def attestations(program: Path) -> Iterator[Trial]:
    def attest(name: str, flags: str, text: str, data: Contents = str, refusal: str | None = None) -> Trial:
        return Trial(name, f"attest my.toml {flags}", {"my.toml": lambda: text, "data": data}, refusal)

    for shape, full in [("8 columns", table(250, 250)), ("1 column", table(500, 1_000, "properties = ['rho']"))]:
        name, text = f"set at 500,000 values in {shape}", grid(full)
        right = partial(answer, program, text)
        yield attest(f"{name}, blank", "--blank blank.xlsx", text)
        yield attest(f"{name}, right", "data --json --junit results.xml --report record.xlsx", text, right)
        yield attest(f"{name}, missing", "data --json --junit results.xml --report record.xlsx", text, partial(rows, 1))
        yield attest(f"{name}, to PDF", "data --report record.pdf", text, right, "1000 pages")
    yield attest("set past 500,000 values", "--blank blank.csv", grid(table(251, 250)), refusal="500000")
    yield attest("answer of 255 MiB", "data data", grid(table(2, 2)), partial(padded_rows, 255 * MIB))


def fits(program: Path) -> Iterator[Trial]:
    decane = (PROJECT / "tests/data/cases/fluids/decane.toml").read_text()
    # Spoiled a little, so that the fit has something to mend.
    start = decane.replace("1.0461", "1.0462")
    for where, temperatures, refusal in [("at", 250, None), ("past", 251, "50000")]:
        data = partial(answer, program, grid(table(temperatures, 200, "properties = ['rho']"), fluid="decane"))
        files: dict[str, Contents] = {"start.toml": lambda: start, "data": data}
        command = "fit start.toml data --rounds 0 -o fitted.toml --report fit.pdf"
        yield Trial(f"fit {where} 50,000 values", command, files, refusal)


def trials(program: Path) -> Iterator[Trial]:
    for kind in [data_files(), records_of_checks(), tables_of_points(), attestations(program), fits(program)]:
        yield from kind
