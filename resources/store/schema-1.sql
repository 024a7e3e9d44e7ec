-- Format 1 of a knowledge base. Blank lines separate the statements.
CREATE TABLE setting (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
)

CREATE TABLE patient (
    id     INTEGER PRIMARY KEY,
    folded TEXT NOT NULL UNIQUE,  -- the code with letter case folded
    code   TEXT NOT NULL          -- as first entered
)

-- One row for each run of an import.
CREATE TABLE batch (
    id          INTEGER PRIMARY KEY,
    source      TEXT NOT NULL,
    author      TEXT NOT NULL,
    recorded_at TEXT NOT NULL
)

-- An entry, amendment or withdrawal of an examination. `seq` counts from 1 with no gap.
CREATE TABLE revision (
    seq              INTEGER PRIMARY KEY,
    examination      TEXT NOT NULL,
    number           INTEGER NOT NULL,
    first_seq        INTEGER NOT NULL,
    previous_seq     INTEGER,
    patient          INTEGER NOT NULL REFERENCES patient (id),
    withdrawn        INTEGER NOT NULL,
    protocol         TEXT NOT NULL,
    protocol_version INTEGER NOT NULL,
    batch            INTEGER REFERENCES batch (id),
    author           TEXT NOT NULL,
    recorded_at      TEXT NOT NULL,  -- UTC
    reason           TEXT NOT NULL,
    record           TEXT NOT NULL,  -- JSON, as in an export
    UNIQUE (examination, number)
)

CREATE INDEX revision_by_patient ON revision (patient)

CREATE TABLE picture (
    sha256  TEXT PRIMARY KEY,
    content BLOB NOT NULL
)

-- Every version of the protocols, vocabulary, saved searches and reviews.
CREATE TABLE document (
    seq         INTEGER PRIMARY KEY,
    kind        TEXT NOT NULL,
    name        TEXT NOT NULL,
    version     INTEGER NOT NULL,
    removed     INTEGER NOT NULL,
    author      TEXT NOT NULL,
    recorded_at TEXT NOT NULL,
    body        TEXT NOT NULL,
    UNIQUE (kind, name, version)
)

-- The search index. It is derived from `revision`, and rebuilt if it is missing or damaged.
CREATE TABLE index_part (
    name    TEXT NOT NULL,
    segment INTEGER NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (name, segment)
)

CREATE VIEW examination AS
SELECT r.examination AS id, json_extract(r.record, '$.patient') AS patient,
       json_extract(r.record, '$.date') AS date, r.seq, r.record
FROM revision r
WHERE r.withdrawn = 0
  AND NOT EXISTS (SELECT 1 FROM revision later WHERE later.examination = r.examination AND later.number > r.number)

-- One row for each value, for those who use R or SQL.
CREATE VIEW observation AS
SELECT e.id AS examination, e.patient, e.date, a.key AS attribute, v.key + 1 AS position, v.value
FROM examination e, json_each(e.record, '$.values') a, json_each(a.value) v

CREATE TRIGGER revision_never_changes BEFORE UPDATE ON revision
BEGIN SELECT RAISE(ABORT, 'a stored revision is never changed'); END

CREATE TRIGGER revision_never_goes BEFORE DELETE ON revision
BEGIN SELECT RAISE(ABORT, 'a stored revision is never deleted'); END

-- INSERT OR REPLACE would delete a row without firing the trigger above.
CREATE TRIGGER revision_never_replaced BEFORE INSERT ON revision
WHEN EXISTS (SELECT 1 FROM revision WHERE seq = NEW.seq OR (examination = NEW.examination AND number = NEW.number))
BEGIN SELECT RAISE(ABORT, 'a stored revision is never replaced'); END

CREATE TRIGGER document_never_changes BEFORE UPDATE ON document
BEGIN SELECT RAISE(ABORT, 'a stored document is never changed'); END

CREATE TRIGGER document_never_goes BEFORE DELETE ON document
BEGIN SELECT RAISE(ABORT, 'a stored document is never deleted'); END

CREATE TRIGGER document_never_replaced BEFORE INSERT ON document
WHEN EXISTS (SELECT 1 FROM document WHERE seq = NEW.seq OR (kind = NEW.kind AND name = NEW.name AND version = NEW.version))
BEGIN SELECT RAISE(ABORT, 'a stored document is never replaced'); END

CREATE TRIGGER picture_never_changes BEFORE UPDATE ON picture
BEGIN SELECT RAISE(ABORT, 'a stored picture is never changed'); END

CREATE TRIGGER picture_never_goes BEFORE DELETE ON picture
BEGIN SELECT RAISE(ABORT, 'a stored picture is never deleted'); END

CREATE TRIGGER picture_never_replaced BEFORE INSERT ON picture
WHEN EXISTS (SELECT 1 FROM picture WHERE sha256 = NEW.sha256)
BEGIN SELECT RAISE(ABORT, 'a stored picture is never replaced'); END

CREATE TRIGGER patient_never_changes BEFORE UPDATE ON patient
BEGIN SELECT RAISE(ABORT, 'a stored patient is never changed'); END

CREATE TRIGGER patient_never_goes BEFORE DELETE ON patient
BEGIN SELECT RAISE(ABORT, 'a stored patient is never deleted'); END

CREATE TRIGGER patient_never_replaced BEFORE INSERT ON patient
WHEN EXISTS (SELECT 1 FROM patient WHERE id = NEW.id OR folded = NEW.folded)
BEGIN SELECT RAISE(ABORT, 'a stored patient is never replaced'); END
