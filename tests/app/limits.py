#!/usr/bin/env python3
"""limits.py BUILD [--full]: goes just past the limits of docs/limits.md, under a memory cap.

Each must be refused in words that name it. --full adds those that take a large file to reach.
"""
import base64
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

BUILD = Path(sys.argv[1]).resolve()
IS_FULL = "--full" in sys.argv
MB = 1 << 20
CAP = 2048 * MB
failures = 0


def file(name, content, size=None):
    """A `size` past the content is left as a hole, which takes no disk."""
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    if size:
        os.truncate(name, size)
    return name


def record(values, **others):
    return json.dumps({"patient": "A", "values": values} | others) + "\n"


def workbook(name, sheet, strings="<sst/>"):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "<workbook><sheet name='S' id='s'/></workbook>")
        archive.writestr("xl/_rels/workbook.xml.rels", "<R><R Id='s' Type='worksheet' Target='s.xml'/><R Type='sharedStrings' Target='t.xml'/></R>")
        archive.writestr("xl/s.xml", sheet)
        archive.writestr("xl/t.xml", strings)
    return name


def run(program, *arguments):
    return subprocess.run([BUILD / "bin" / program, *arguments], capture_output=True, text=True, errors="replace", timeout=300,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (CAP, CAP)))


def past(limit, words, *command):
    global failures
    began = time.monotonic()
    done = run(*command)
    is_named = done.returncode in (0, 1, 2) and words in done.stderr + done.stdout
    failures += not is_named
    print(f"{limit}: {time.monotonic() - began:.1f} s" + ("" if is_named else f" FAILED with {done.returncode}: {done.stderr[:400]}"), flush=True)


def prepared(*arguments):
    done = run("medview-cli", *arguments)
    assert done.returncode == 0, done.stderr
    return arguments[1]


def imported(limit, words, source, *options):
    past(limit, words, "medview-cli", "import", "base", source, *options)
    os.remove(source)


def defined(limit, words, kind, text):
    past(limit, words, "medview-cli", "define", "base", file("d.dxt", text), "--as", kind)


def records():
    imported("a patient code", "limit of 200", file("r", record({"a": "b"}, patient="x" * 201)))
    imported("an id", "limit of 200", file("r", record({"a": "b"}, id="x" * 201)))
    imported("an attribute's name", "limit of 200", file("r", record({"x" * 201: "b"})))
    imported("a value", "limit of 100,000", file("r", record({"a": "x" * 100_001})))
    imported("values of an attribute", "limit of 1,000 values", file("r", record({"a": list(range(1001))})))
    imported("attributes", "limit of 10,000 attributes", file("r", record({f"a{n}": "b" for n in range(10_001)})))
    imported("a tree file", "limit of 16 MB", file("r.tree", "210304101500\nNDatum\n", 16 * MB + 1))
    past("a demo clinic", "10000000", "medview-cli", "demo", "demo", "--examinations", "10000001")
    if IS_FULL:
        picture = {"name": "p", "data": base64.b64encode(bytes(64 * MB + 1)).decode()}
        imported("a picture", "limit of 64 MB", file("r", record({"Photo": "p"}, pictures=[picture])))
        imported("a line of JSON Lines", "limit of 256 MB", file("r", record({"a": "b"}) + '{"id":"' + "x" * 256 * MB))


def tables():
    imported("a table file", "limit of 8 GB", file("t.csv", "a,b\n" + "1,2\n" * 2000, 8192 * MB + 1))
    imported("columns", "limit of 16,384", file("t.csv", ",".join(f"c{n}" for n in range(16_385)) + "\n" + "1," * 16_384 + "1\n"))
    imported("a cell", "limit of 16 MB", file("t.csv", "a,b\n1," + "x" * (16 * MB + 1) + "\n"))
    imported("a packed part", "200 times", workbook("t.xlsx", "<worksheet>" + " " * 100 * MB + "</worksheet>"))
    imported("nesting in a workbook", "limit of 100", workbook("t.xlsx", "<a>" * 101 + "</a>" * 101))
    imported("a FHIR file", "limit of 512 MB", file("f.json", '{"resourceType":"Bundle"' + " " * 5000, 512 * MB + 1))
    bundle = {"resourceType": "Bundle"}
    for _ in range(51):
        bundle = {"resourceType": "Bundle", "entry": [{"resource": bundle}]}
    imported("nesting in FHIR", "limit of 50", file("f.json", json.dumps(bundle)))


def exports():
    wide = prepared("import", "wide", file("r", "".join(record({f"a{half}-{n}": "b" for n in range(8191)}) for half in (1, 2))))
    past("columns of an exported workbook", "16,384 columns", "medview-cli", "export", wide, "--output", "w.xlsx")
    long = prepared("import", "long", file("r", record({"a": "x" * 32_768})))
    past("a cell of an exported workbook", "32,767 characters", "medview-cli", "export", long, "--output", "l.xlsx")
    past("a text for SPSS", "32,767 bytes", "medview-cli", "export", long, "--output", "l.sav")
    if IS_FULL:
        tall = prepared("import", "tall", file("t.csv", "patient,a\n" + "".join(f"p{n},1\n" for n in range(1_048_576))))
        past("rows of an exported workbook", "1,048,575 rows", "medview-cli", "export", tall, "--output", "t.xlsx")


def designs():
    def protocol(limit, words, source):
        past(limit, words, "medview-cli", "protocol", "base", "--import", source)

    def template(limit, words, source):
        past(limit, words, "medview-cli", "summary", "base", "--patient", "A", "--template", source)

    protocol("a protocol file", "limit of 32 MB", file("p.json", "{", 32 * MB + 1))
    protocol("fields", "limit of 10,000", file("p.json", json.dumps({"name": "p", "sections": [{"fields": [{"name": f"f{n}"} for n in range(10_001)]}]})))
    protocol("nesting in XML", "limit of 100", file("p.xml", "<a>" * 101 + "</a>" * 101))
    template("a template", "limit of 4 MB", file("t.template", "# A\n", 4 * MB + 1))
    template("a phrase", "did not finish", file("t.template", "# A\nIt is {Smoke}.\n== Definitions ==\ndefinition 'Smoke':fl.\notherwise = loop.\nloop = loop.\n"))
    template("a section of a Gisela summary", "did not finish", file("t.template", '== Definitions ==\ndefinition s:fl.\nsummary = [section("A", loop)].\nloop = loop.\n'))
    past("a vocabulary file", "limit of 8 MB", "medview-cli", "define", "base", file("d.dxt", "%", 8 * MB + 1), "--as", "classes")
    defined("a combined attribute", "limit of 1,000", "attribute", "definition w. " + "".join(f"w = a{n}. " for n in range(1001)))


def searches():
    def find(limit, words, query):
        past(limit, words, "medview-cli", "find", "base", query)

    find("a query", "limit of 20,000", "Smoke = " + "x" * 19_993)
    find("nesting in a query", "limit of 50", "(" * 51 + "Smoke = Nej" + ")" * 51)
    prepared("define", "base", file("d.dxt", "definition loops. loops = again(a). again(X) = again(f(X))."), "--as", "concept")
    find("a concept", "did not finish", "loops = yes")
    for depth in range(22):
        finding = f"yes -> c{depth - 1}" if depth else "'Nej' -> 'Smoke'"
        prepared("define", "base", file("d.dxt", f"definition c{depth}. c{depth} = ({finding})."), "--as", "concept")
    find("concepts that use concepts", "limit of 20", "c21 = yes")
    ladder = "definition l. 'Nej' = a0. " + "".join(f"{a}{n} = {b}{n + 1}. " for n in range(40) for a in "ab" for b in "ab")
    prepared("define", prepared("import", "ladder", file("r", record({"Smoke": "Nej"}))), file("d.dxt", ladder), "--as", "classes", "--for", "Smoke")
    past("following classes", "too many ways", "medview-cli", "find", "ladder", "Smoke = a40", "--scan")
    many = prepared("import", "many", file("r", "".join(record({"a": f"a{n}", "b": f"b{n}"}, patient=f"p{n}") for n in range(1001))))
    past("values of a label", "2 to 500", "medview-cli", "evaluate", many, "--label", "a")
    past("cells of a cross-table", "million", "medview-cli", "counts", many, "a", "--by", "b")


def languages():
    def gisela(limit, words, text, query="logic(d){true = p(a)}", *options):
        past(limit, words, "gisela", file("d.dxt", text), "--query", query, *options)

    def gcla(limit, words, text, rules, query, *options):
        past(limit, words, "gcla", file("d.def", text), file("r.rul", ":- include(library('rules.rul')).\n" + rules), "--query", query, *options)

    doubling = "p(0, a). p(s(N), f(X, X)) %s p(N, X)."
    twenty = "s(" * 20 + "0" + ")" * 20
    gisela("an integer", "integer", f"definition d. p({1 << 60}).")
    gisela("a real", "past 1.8e308", "definition d. p(1" + "0" * 309 + ".0).")
    gisela("nesting of guards", "100", "method m:[D]. m = [D] # " + "all " + "not(" * 101 + "r:in_dom(D)" + ")" * 101 + ".")
    past("a source file", "256 MB", "gisela", file("big.dxt", "%", 256 * MB + 1), "--query", "x")
    gisela("a printed term", "64 MB", "definition d. " + doubling % "=", f"logic(d){{true = p(s(s(s(s(s({twenty}))))), X)}}")
    if IS_FULL:
        heads = "".join(f"p({','.join(value if place == n else '_' for place in range(21))}) = q. " for n in range(21) for value in "ab")
        unknowns = ",".join(f"X{n}" for n in range(21))
        gisela("substitutions for one l:", "too many overlapping heads", f"definition d. {heads} method m:[D]. m = [l:D].", f"m(d){{p({unknowns}) = q}}")
    gisela("memory for Gisela", "memory", "definition d. p(X) = p(f(X)), p(X).", "logic(d){true = p(a)}", *([] if IS_FULL else ["--max-memory", "32"]))
    gcla("memory for GCLA", "memory", "p(X) <= p(f(X)), p(X).", "", r"\- p(a)", *([] if IS_FULL else ["--max-memory", "32"]))
    gcla("nesting in a rule", "limit of 1,000", "p.", "q(" + "f(" * 1001 + "X" + ")" * 1001 + ", X).", r"\- p")
    gcla("a clause added by def", "million", "p.", doubling % ":-" + f"\nr <= p({twenty}, X), def(q(X)) -> (_ \\- _).", r"r \\- \- p")


with tempfile.TemporaryDirectory(dir=BUILD) as folder:
    os.chdir(folder)
    prepared("import", "base", file("r", record({"Smoke": "Nej"})))
    for group in (records, tables, exports, designs, searches, languages):
        group()
sys.exit(1 if failures else 0)
