"""The limits of grids, templates and fluid files, and of the documents that are made from them."""

import struct
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from trial import Trial

MIB = 1 << 20
PROJECT = Path(__file__).parents[2]
ONE_STATE = "[[table]]\nkind = 'isobars'\npressures = 1\ntemperatures = 300\n"
DOCUMENTS = ["xlsx", "pdf", "docx"]
TEN_PROPERTIES = ["rho", "h", "s", "cv", "cp", "w", "mu", "lambda", "v", "u"]


def grid(tables: str, top: str = "", fluid: str = "ethanol") -> str:
    return f"fluid = '{fluid}'\n{top}\n{tables}"


def table(temperatures: int, pressures: int, more: str = "", kind: str = "isotherms") -> str:
    return (
        f"[[table]]\nkind = '{kind}'\ntemperatures = {{ from = 300, to = 600, count = {temperatures} }}\n"
        f"pressures = {{ from = 0.1, to = 99, count = {pressures} }}\n{more}\n"
    )


def padded(text: str, size: int) -> str:
    return text + "\n" + " " * (size - len(text.encode()) - 1)


def build(name: str, text: str, formats: str = "xlsx,pdf,docx,csv,json", refusal: str | None = None) -> Trial:
    return Trial(name, f"build my.toml --format {formats}", {"my.toml": lambda: text}, refusal)


def build_with(name: str, top: str, files: dict[str, str | bytes], refusal: str | None = None) -> Trial:
    made = build(name, grid(ONE_STATE, top), refusal=refusal)
    made.files |= {file: partial(files.__getitem__, file) for file in files}
    return made


def point(name: str, fluid: str, refusal: str | None = None) -> Trial:
    return Trial(name, "point own.toml -T 300 -p 1", {"own.toml": lambda: fluid}, refusal)


def sizes_of_files() -> Iterator[Trial]:
    ethanol = (PROJECT / "fluids/ethanol.toml").read_text()
    decane = (PROJECT / "tests/data/decane.json").read_text()
    for where, extra in [("at", 0), ("past", 1)]:
        refusal = "limit of" if extra else None
        yield build(f"grid {where} 1 MiB", padded(grid(ONE_STATE), MIB + extra), refusal=refusal)
        template = {"own.toml": padded("", MIB + extra)}
        yield build_with(f"template {where} 1 MiB", "template = 'own.toml'", {**template}, refusal)
        yield point(f"fluid file {where} 1 MiB", padded(ethanol, MIB + extra), refusal)
        json = {"own.json": partial(padded, decane, 16 * MIB + extra)}
        yield Trial(f"JSON {where} 16 MiB", "import own.json -o own.toml", {**json}, refusal)
        logo = {"logo.png": picture(4000, 2 * MIB + extra)}
        yield build_with(f"logo of 4000 pixels {where} 2 MiB", "logo = 'logo.png'", {**logo}, refusal)
    yield build_with("logo past 4000 pixels", "logo = 'logo.png'", {"logo.png": picture(4001, MIB)}, "4000")
    numbers = f"[[table]]\nkind = 'isobars'\ntemperatures = 300\npressures = [{'1,' * 524_000}]"
    yield build("grid of 1 MiB of numbers", grid(numbers), "csv")
    for name, item, count, refusal in [
        ("of 16 MiB of numbers", "0,", 8_380_000, None),
        ("at 200,000 objects", '{"a":0},', 199_900, None),
        ("past 200,000 objects", '{"a":0},', 200_000, "limit of 200000"),
    ]:
        json = {"own.json": partial(decane.replace, '"EOS"', f'"unread": [{item * count}0], "EOS"', 1)}
        yield Trial(f"JSON {name}", "import own.json -o own.toml", {**json}, refusal)


def picture(side: int, size: int) -> bytes:
    """A black square, filled up to `size` bytes by a chunk that readers pass over."""

    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    start = b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", side, side, 8, 6, 0, 0, 0))
    end = chunk(b"IDAT", zlib.compress(bytes(side * (1 + 4 * side)))) + chunk(b"IEND", b"")
    return start + chunk(b"flLr", bytes(size - len(start) - len(end) - 12)) + end


def texts_and_depths() -> Iterator[Trial]:
    for where, extra in [("at", 0), ("past", 1)]:
        refusal = "limit" if extra else None
        title = f"title = '{'я ' * 1000}{'я' * extra}'"
        yield build(f"title {where} 2000 characters", grid(ONE_STATE, title), refusal=refusal)
        number = f"number = '{'1' * (20 + extra)}'"
        yield build(f"table's number {where} 20 characters", grid(ONE_STATE + number), refusal="20" if extra else None)
        for key in ["heading", "signatures"]:
            lines = f"{key} = {['я ' * 30] * (20 + extra)}"
            yield build(f"{key} {where} 20 lines", grid(ONE_STATE, lines), refusal="20" if extra else None)
        chain = {f"{own}.toml": f"extends = '{own + 1}.toml'" for own in range(8 + extra)}
        chain[f"{8 + extra}.toml"] = ""
        yield build_with(f"templates {where} 8 deep", "template = '0.toml'", {**chain}, "extend" if extra else None)
        yield build(f"grid {where} 200 tables", grid(ONE_STATE * (200 + extra)), refusal=refusal)
    # No key takes such a value, so the one at the limit is refused too, but for its own fault.
    yield build("grid nested at 80 levels", grid(ONE_STATE, f"title = {'[' * 79}{']' * 79}"), refusal="text")
    yield build("grid nested past 80 levels", grid(ONE_STATE, f"title = {'[' * 81}{']' * 81}"), refusal="80 levels")
    prose = f"[[table]]\nkind = 'text'\ntitle = 'a'\ntext = '{'word ' * 400}'\n"
    yield build("publication of 200 long texts", grid(prose * 199 + ONE_STATE, "[title_page]"))


def axes_and_states() -> Iterator[Trial]:
    density = "properties = ['rho']"
    yield build("axes at 4,000,000 values", grid(table(2, 3_999_998, density)), "csv")
    yield build("axes past 4,000,000 values", grid(table(2, 3_999_999, density)), "csv", "limit is 4000000")
    yield build("grid at 50,000,000 states", grid(table(10_000, 5_000, density)), "csv")
    yield build("grid past 50,000,000 states", grid(table(10_000, 5_001, density)), "csv", "limit is 50000000")
    matrix = "property = 'rho'"
    yield build("matrix at 5000 temperatures", grid(table(5_000, 8, matrix, "matrix")))
    yield build("matrix of 5000 by 1000 to XLSX", grid(table(5_000, 1_000, matrix, "matrix")), "xlsx")
    yield build("matrix of 5000 by 1000 to PDF", grid(table(5_000, 1_000, matrix, "matrix")), "pdf", "1000 pages")
    yield build("matrix past 5000 temperatures", grid(table(5_001, 2, matrix, "matrix")), refusal="limit is 5000")
    lookup = "[[table]]\nkind = 'lookup'\nproperty = 'rho'\npressures = 1\ntemperatures = {from=300,to=400,step=%s}"
    yield build("lookup at 100 fractions", grid(lookup % 0.01))
    yield build("lookup past 100 fractions", grid(lookup % 0.005), refusal="100")
    repeated = "[[table]]\nkind = 'lookup'\nproperty = 'rho'\npressures = 1\ntemperatures = [%s]"
    for where, count, refusal in [("at", 4_999, None), ("past", 5_000, "limit is 500000")]:
        axis = "{from=300,to=300.99,step=0.01}" + "".join(f",{301 + own % 2}" for own in range(count))
        yield build(f"lookup {where} 500,000 cells", grid(repeated % axis), "xlsx,pdf", refusal)
    yield Trial("pressure at its least", "point ethanol -T 400 -p 1e-15")
    yield Trial("pressure below its least", "point ethanol -T 400 -p 9e-16", refusal="range")
    yield Trial("density at its least", "point ethanol -T 400 --density 1e-12")
    yield Trial("density below its least", "point ethanol -T 400 --density 9e-13", refusal="range")


def lengths_of_documents() -> Iterator[Trial]:
    density, plain = "properties = ['rho']", "template = 'plain'"
    yield build("workbook at 5,000,000 rows", grid(table(5_000, 1_000, density), plain), "xlsx")
    yield build("workbook past 5,000,000 rows", grid(table(5_001, 1_000, density), plain), "xlsx", "limit is 5000000")
    formats = (PROJECT / "tests/data/cases/many-number-formats.toml").read_text()
    yield build("workbook of many number formats", formats, "xlsx")
    yield build("Word at 10,000 rows", grid(table(100, 100, density), plain), "docx")
    yield build("Word past 10,000 rows", grid(table(101, 100, density), plain), "docx", "10000 rows")
    yield build("Word at 100,000 cells", grid(table(50, 98), plain), "docx")
    yield build("Word past 100,000 cells", grid(table(53, 100), plain), "docx", "100000 cells")
    yield build("PDF at 1000 pages", grid(table(220, 100)), "pdf")
    yield build("PDF past 1000 pages", grid(table(300, 100)), "pdf", "1000 pages")
    for format in ["xlsx", "csv", "json"]:
        yield build(f"600,000 states to {format}", grid(table(600, 1_000)), format)


def charts() -> Iterator[Trial]:
    charted = table(6, 5, "charts = true")
    ten = table(4, 4, f"charts = true\nproperties = {TEN_PROPERTIES}")
    eleven = table(4, 4, f"charts = true\nproperties = {[*TEN_PROPERTIES, 'g']}")
    for format in DOCUMENTS:
        yield build(f"130 tables with 1040 charts to {format}", grid(charted * 130), format)
        # So many charts take more pages than a PDF may have.
        too_long = "1000 pages" if format == "pdf" else None
        yield build(f"document at 2000 charts to {format}", grid(ten * 200, "template = 'plain'"), format, too_long)
        yield build(f"document past 2000 charts to {format}", grid(ten * 199 + eleven), format, "limit is 2000")
        for axes in ["p-h", "T-s"]:
            diagram = f"[[table]]\nkind = 'diagram'\naxes = '{axes}'\n"
            yield build(f"200 diagrams {axes} to {format}", grid(diagram * 200), format)


def formulas() -> Iterator[Trial]:
    decane = (PROJECT / "tests/data/cases/fluids/decane.toml").read_text()

    def viscosity(name: str, formula: str, constants: str = "", refusal: str | None = None) -> Trial:
        section = f"[viscosity]\nsource = 'A trial'\nformula = '{formula}'\nconstants = {{ {constants} }}"
        return point(name, f"{decane}\n{section}", refusal)

    for where, extra in [("at", 0), ("past", 1)]:

        def past(words: str, extra: int = extra) -> str | None:
            return words if extra else None

        long = "mu = T #".ljust(10_000 + extra, "x")
        yield viscosity(f"formula {where} 10,000 characters", long, refusal=past("10000"))
        deep = f"mu = {'(' * (39 + 2 * extra)}T{')' * (39 + 2 * extra)}"
        yield viscosity(f"formula {where} 40 levels", deep, refusal=past("40"))
        references = "mu = " + " + ".join(f"cv({700 + own})" for own in range(4 + extra))
        yield viscosity(f"formula {where} 4 reference temperatures", references, refusal=past("4"))
        items = f"a = {[1e-3] * (100 + extra)}"
        yield viscosity(f"formula's list {where} 100 items", "mu = poly(a, T / Tc)", items, past("100"))
        terms = "b = [" + ", ".join(f"{{ n = {1 + own / 7} }}" for own in range(100)) + "]"
        sums = "mu = " + " + ".join(f"sum(b, n * (rho + {own}))" for own in range(13 + 8 * extra))
        yield viscosity(f"formula {where} 4000 operations", sums, terms, past("4000"))


def calculators() -> Iterator[Trial]:
    yield Trial("calculator at 5000 rows", "calculator ethanol -o own.xlsx --rows 5000")
    yield Trial("calculator past 5000 rows", "calculator ethanol -o own.xlsx --rows 5001", refusal="5000")
    yield Trial("calculator at 3,000,000 formulas", "calculator water -o own.xlsx --rows 3305")
    yield Trial(
        "calculator past 3,000,000 formulas", "calculator water -o own.xlsx --rows 3306", refusal="at most 3305"
    )


def trials() -> Iterator[Trial]:
    for kind in [
        sizes_of_files,
        texts_and_depths,
        axes_and_states,
        lengths_of_documents,
        charts,
        formulas,
        calculators,
    ]:
        yield from kind()
