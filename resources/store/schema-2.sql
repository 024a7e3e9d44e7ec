-- From format 1 to 2: the hash chain, clinics of origin, the audit trail, and erasure.
-- docs/reliability.md defines the hashes.
ALTER TABLE revision ADD COLUMN origin TEXT NOT NULL DEFAULT ''

ALTER TABLE revision ADD COLUMN salt BLOB

ALTER TABLE revision ADD COLUMN link BLOB

ALTER TABLE revision ADD COLUMN erasure INTEGER

ALTER TABLE revision ADD COLUMN erased_digest BLOB

ALTER TABLE document ADD COLUMN digest BLOB

-- What leaves no other trace: who opened, printed or exported what.
CREATE TABLE audit (
    id          INTEGER PRIMARY KEY,
    author      TEXT NOT NULL,
    recorded_at TEXT NOT NULL,
    action      TEXT NOT NULL,
    patients    TEXT NOT NULL,  -- their numbers, as ,1,5,
    detail      TEXT NOT NULL
)

CREATE TRIGGER audit_never_changes BEFORE UPDATE ON audit
BEGIN SELECT RAISE(ABORT, 'the audit trail is never changed'); END

CREATE TRIGGER audit_never_goes BEFORE DELETE ON audit
BEGIN SELECT RAISE(ABORT, 'the audit trail is never deleted'); END

CREATE TRIGGER audit_never_replaced BEFORE INSERT ON audit
WHEN EXISTS (SELECT 1 FROM audit WHERE id = NEW.id)
BEGIN SELECT RAISE(ABORT, 'the audit trail is never replaced'); END

-- The setting `rewriting` exists only inside the transaction of an erasure or a migration.
DROP TRIGGER revision_never_changes

CREATE TRIGGER revision_never_changes BEFORE UPDATE ON revision
WHEN NOT EXISTS (SELECT 1 FROM setting WHERE name = 'rewriting')
BEGIN SELECT RAISE(ABORT, 'a stored revision is never changed'); END

DROP TRIGGER document_never_changes

CREATE TRIGGER document_never_changes BEFORE UPDATE ON document
WHEN NOT EXISTS (SELECT 1 FROM setting WHERE name = 'rewriting')
BEGIN SELECT RAISE(ABORT, 'a stored document is never changed'); END

DROP TRIGGER picture_never_goes

CREATE TRIGGER picture_never_goes BEFORE DELETE ON picture
WHEN NOT EXISTS (SELECT 1 FROM setting WHERE name = 'rewriting')
BEGIN SELECT RAISE(ABORT, 'a stored picture is never deleted'); END

DROP TRIGGER patient_never_changes

CREATE TRIGGER patient_never_changes BEFORE UPDATE ON patient
WHEN NOT EXISTS (SELECT 1 FROM setting WHERE name = 'rewriting')
BEGIN SELECT RAISE(ABORT, 'a stored patient is never changed'); END
