-- The audit log is append-only. Outsiders' rows alone may be deleted, so that their number can be capped.
CREATE TRIGGER "AuditEvent_no_update" BEFORE UPDATE ON "AuditEvent"
BEGIN
    SELECT RAISE(ABORT, 'The audit log is append-only');
END;

CREATE TRIGGER "AuditEvent_no_delete" BEFORE DELETE ON "AuditEvent" WHEN NOT OLD."outsider"
BEGIN
    SELECT RAISE(ABORT, 'The audit log is append-only');
END;
