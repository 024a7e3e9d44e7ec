-- Format 2 on PostgreSQL: the tables of schema-1.sql and schema-2.sql, and what the server enforces.
-- Blank lines separate the statements. @base is the database's name.
CREATE SCHEMA medview

CREATE TABLE setting (name text COLLATE "C" PRIMARY KEY, value text NOT NULL)

-- Writers lock it, and so take turns as they do in a file.
CREATE TABLE write_lock ()

CREATE TABLE patient (id integer PRIMARY KEY, folded text COLLATE "C" NOT NULL UNIQUE, code text NOT NULL)

CREATE TABLE batch (id bigint PRIMARY KEY, source text NOT NULL, author text NOT NULL, recorded_at text NOT NULL)

CREATE TABLE revision (
    seq              bigint PRIMARY KEY,
    examination      text COLLATE "C" NOT NULL,
    number           integer NOT NULL,
    first_seq        bigint NOT NULL,
    previous_seq     bigint,
    patient          integer NOT NULL REFERENCES patient (id),
    withdrawn        integer NOT NULL CHECK (withdrawn IN (0, 1)),
    protocol         text NOT NULL,
    protocol_version integer NOT NULL,
    batch            bigint REFERENCES batch (id),
    author           text NOT NULL,
    recorded_at      text NOT NULL,
    reason           text NOT NULL,
    record           text NOT NULL,
    origin           text NOT NULL DEFAULT '',
    salt             bytea,
    link             bytea,
    erasure          bigint,
    erased_digest    bytea,
    UNIQUE (examination, number)
)

CREATE INDEX revision_by_patient ON revision (patient)

CREATE TABLE picture (
    sha256  text COLLATE "C" PRIMARY KEY,
    content bytea NOT NULL,
    CHECK (sha256 = encode(sha256(content), 'hex'))
)

CREATE TABLE document (
    seq         bigint PRIMARY KEY,
    kind        text COLLATE "C" NOT NULL,
    name        text COLLATE "C" NOT NULL,
    version     integer NOT NULL,
    removed     integer NOT NULL CHECK (removed IN (0, 1)),
    author      text NOT NULL,
    recorded_at text NOT NULL,
    body        text NOT NULL,
    digest      bytea,
    UNIQUE (kind, name, version)
)

CREATE TABLE index_part (
    name    text COLLATE "C" NOT NULL,
    segment integer NOT NULL,
    content bytea NOT NULL,
    PRIMARY KEY (name, segment)
)

CREATE TABLE audit (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    author      text NOT NULL,
    recorded_at text NOT NULL,
    action      text NOT NULL,
    patients    text NOT NULL,
    detail      text NOT NULL
)

-- PostgreSQL's text has no NUL, which JSON can spell.
CREATE FUNCTION as_json(record text) RETURNS jsonb LANGUAGE sql IMMUTABLE
RETURN regexp_replace(record, '(?<!\\)((?:\\\\)*)\\u0000', '\1 ', 'g')::jsonb

CREATE VIEW examination AS
SELECT r.examination AS id, as_json(r.record) ->> 'patient' AS patient, as_json(r.record) ->> 'date' AS date, r.seq, r.record
FROM revision r
WHERE r.withdrawn = 0
  AND NOT EXISTS (SELECT 1 FROM revision later WHERE later.examination = r.examination AND later.number > r.number)

CREATE VIEW observation AS
SELECT e.id AS examination, e.patient, e.date, a.key AS attribute, v.position, v.value
FROM examination e, jsonb_each(as_json(e.record) -> 'values') a,
     jsonb_array_elements_text(a.value) WITH ORDINALITY v (value, position)

CREATE FUNCTION own_role() RETURNS text LANGUAGE sql STABLE
RETURN CASE WHEN pg_has_role(session_user, '@base_administrator', 'MEMBER') THEN 'administrator'
            WHEN pg_has_role(session_user, '@base_clinician', 'MEMBER') THEN 'clinician' ELSE 'reader' END

-- Only an administrator who moves or merges a base brings rows that others have signed.
CREATE FUNCTION is_carrying() RETURNS boolean LANGUAGE sql STABLE
RETURN coalesce(current_setting('medview.carrying', true), '') = 'on' AND own_role() = 'administrator'

CREATE FUNCTION framed(field text) RETURNS bytea LANGUAGE sql STABLE
RETURN int4send(octet_length(convert_to(field, 'UTF8'))) || convert_to(field, 'UTF8')

-- Each trigger function fixes its search path, so that a user's own table cannot stand in for ours.
CREATE FUNCTION sign() RETURNS trigger LANGUAGE plpgsql SET search_path = medview, pg_temp AS $$
BEGIN
    IF NOT is_carrying() THEN
        NEW.author := session_user;
        NEW.recorded_at := to_char(clock_timestamp() AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"');
    END IF;
    RETURN NEW;
END $$

CREATE FUNCTION admit_revision() RETURNS trigger LANGUAGE plpgsql SET search_path = medview, pg_temp AS $$
DECLARE
    tip     record;
    earlier record;
    content jsonb := as_json(NEW.record);
BEGIN
    SELECT seq, link INTO tip FROM revision ORDER BY seq DESC LIMIT 1;
    SELECT seq, number, first_seq INTO earlier FROM revision WHERE examination = NEW.examination ORDER BY number DESC LIMIT 1;
    IF NEW.seq <> coalesce(tip.seq, 0) + 1 OR NEW.number <> coalesce(earlier.number, 0) + 1
       OR NEW.first_seq <> coalesce(earlier.first_seq, NEW.seq) OR NEW.previous_seq IS DISTINCT FROM earlier.seq THEN
        RAISE 'a revision can only follow the latest one';
    END IF;
    IF NOT is_carrying() THEN
        IF NEW.number > 1 AND btrim(NEW.reason) = '' THEN
            RAISE 'an amendment or withdrawal needs a reason';
        END IF;
        NEW.origin := '';
        NEW.erasure := NULL;
        NEW.erased_digest := NULL;
        NEW.salt := uuid_send(gen_random_uuid());
    END IF;
    -- One that the program could not read would stop every search, and could never be deleted.
    IF (content ->> 'id' = NEW.examination AND jsonb_typeof(content -> 'patient') = 'string'
        AND jsonb_typeof(content -> 'values') = 'object'
        AND NOT jsonb_path_exists(content, 'strict $.values.* ? (@.type() != "array" || @.size() == 0)')
        AND jsonb_path_exists(content, 'strict $.values.*[*] ? (@.type() != "string")', silent => true) IS NOT TRUE
        AND jsonb_typeof(coalesce(content -> 'pictures', '[]')) = 'array'
        AND jsonb_path_exists(content, 'strict $.pictures[*] ? (@.type() != "object")', silent => true) IS NOT TRUE
        AND jsonb_path_exists(content, 'strict $.pictures[*].* ? (@.type() != "string")', silent => true) IS NOT TRUE
        AND coalesce(content ->> 'date', '2000-01-01') ~ '^\d{4}-\d\d-\d\d(T([01]\d|2[0-3]):[0-5]\d:[0-5]\d)?$'
        AND left(coalesce(content ->> 'date', '2000-01-01'), 10)::date IS NOT NULL) IS NOT TRUE THEN
        RAISE 'this is not the record of an examination';
    END IF;
    NEW.link := sha256(coalesce(tip.link, '') || coalesce(NEW.erased_digest, sha256(NEW.salt
        || framed(NEW.examination) || framed(NEW.number::text) || framed(NEW.withdrawn::text) || framed(NEW.protocol)
        || framed(NEW.protocol_version::text) || framed(coalesce(NEW.batch::text, '')) || framed(NEW.author)
        || framed(NEW.recorded_at) || framed(NEW.reason) || framed(NEW.origin) || framed(NEW.record))));
    RETURN NEW;
END $$

CREATE FUNCTION admit_document() RETURNS trigger LANGUAGE plpgsql SET search_path = medview, pg_temp AS $$
BEGIN
    IF NEW.seq <> (SELECT coalesce(max(seq), 0) + 1 FROM document) OR (NOT is_carrying()
       AND NEW.version <> (SELECT coalesce(max(version), 0) + 1 FROM document WHERE kind = NEW.kind AND name = NEW.name)) THEN
        RAISE 'a version can only follow the latest one';
    END IF;
    IF NEW.kind IN ('erasure', 'erased', 'clinic') AND own_role() <> 'administrator' THEN
        RAISE insufficient_privilege;
    END IF;
    NEW.digest := sha256(framed(NEW.kind) || framed(NEW.name) || framed(NEW.version::text) || framed(NEW.removed::text)
        || framed(NEW.author) || framed(NEW.recorded_at) || framed(NEW.body));
    RETURN NEW;
END $$

CREATE FUNCTION admit_patient() RETURNS trigger LANGUAGE plpgsql SET search_path = medview, pg_temp AS $$
BEGIN
    IF NEW.id <> (SELECT coalesce(max(id), 0) + 1 FROM patient) THEN
        RAISE 'patients are numbered in order';
    END IF;
    RETURN NEW;
END $$

CREATE FUNCTION admit_setting() RETURNS trigger LANGUAGE plpgsql SET search_path = medview, pg_temp AS $$
BEGIN
    IF NEW.name NOT LIKE 'withdrawn import %' AND own_role() <> 'administrator' THEN
        RAISE insufficient_privilege;
    END IF;
    RETURN NEW;
END $$

-- An administrator may blank a revision or a document, or shorten a protocol, and change nothing else.
CREATE FUNCTION only_erase() RETURNS trigger LANGUAGE plpgsql SET search_path = medview, pg_temp AS $$
BEGIN
    IF TG_TABLE_NAME = 'revision' THEN
        IF NEW.withdrawn = 1 AND NEW.reason = '' AND as_json(NEW.record) -> 'values' = '{}'
           AND EXISTS (SELECT 1 FROM document WHERE seq = NEW.erasure AND kind = 'erasure') THEN
            RETURN NEW;
        END IF;
    ELSIF TG_TABLE_NAME = 'document' THEN
        IF (OLD.kind <> 'erasure' AND NEW.kind = 'erased' AND NEW.body = '')
           OR ((OLD.kind, NEW.kind, NEW.name, NEW.removed) = ('protocol', 'protocol', OLD.name, OLD.removed)
               AND (NEW.body = OLD.body OR length(NEW.body) < length(OLD.body))) THEN
            RETURN NEW;
        END IF;
    ELSIF NEW.code = '' THEN
        RETURN NEW;
    END IF;
    RAISE 'a stored % is never changed', TG_TABLE_NAME;
END $$

-- Triggers fire in the order of their names, and a row is signed before it is hashed.
CREATE TRIGGER a_sign BEFORE INSERT ON revision FOR EACH ROW EXECUTE FUNCTION sign()

CREATE TRIGGER a_sign BEFORE INSERT ON document FOR EACH ROW EXECUTE FUNCTION sign()

CREATE TRIGGER a_sign BEFORE INSERT ON batch FOR EACH ROW EXECUTE FUNCTION sign()

CREATE TRIGGER a_sign BEFORE INSERT ON audit FOR EACH ROW EXECUTE FUNCTION sign()

CREATE TRIGGER b_admit BEFORE INSERT ON revision FOR EACH ROW EXECUTE FUNCTION admit_revision()

CREATE TRIGGER b_admit BEFORE INSERT ON document FOR EACH ROW EXECUTE FUNCTION admit_document()

CREATE TRIGGER b_admit BEFORE INSERT ON patient FOR EACH ROW EXECUTE FUNCTION admit_patient()

CREATE TRIGGER b_admit BEFORE INSERT ON setting FOR EACH ROW EXECUTE FUNCTION admit_setting()

CREATE TRIGGER only_erase BEFORE UPDATE ON revision FOR EACH ROW EXECUTE FUNCTION only_erase()

CREATE TRIGGER only_erase BEFORE UPDATE ON document FOR EACH ROW EXECUTE FUNCTION only_erase()

CREATE TRIGGER only_erase BEFORE UPDATE ON patient FOR EACH ROW EXECUTE FUNCTION only_erase()

REVOKE ALL ON DATABASE @base FROM PUBLIC

GRANT CONNECT ON DATABASE @base TO @base_reader

ALTER DATABASE @base SET search_path = medview

GRANT USAGE ON SCHEMA medview TO @base_reader

GRANT SELECT ON ALL TABLES IN SCHEMA medview TO @base_reader

GRANT INSERT (author, recorded_at, action, patients, detail) ON audit TO @base_reader

GRANT INSERT ON setting, patient, batch, revision, picture, document TO @base_clinician

GRANT INSERT, UPDATE, DELETE ON index_part, write_lock TO @base_clinician

GRANT UPDATE (examination, patient, withdrawn, reason, record, salt, erasure, erased_digest) ON revision TO @base_administrator

GRANT UPDATE (kind, name, removed, body, digest) ON document TO @base_administrator

GRANT UPDATE (folded, code) ON patient TO @base_administrator

GRANT UPDATE (source) ON batch TO @base_administrator

GRANT UPDATE, DELETE ON setting TO @base_administrator

GRANT DELETE ON picture TO @base_administrator
