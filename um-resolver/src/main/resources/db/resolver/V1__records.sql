-- The same text runs on H2 and PostgreSQL. Flyway keeps its checksum: never edit it, add a migration.
-- Digests are SHA-256 in base64url without padding.

CREATE TABLE publisher (
    id           VARCHAR(64) PRIMARY KEY,
    name         VARCHAR(200) NOT NULL,
    token_sha256 VARCHAR(43) UNIQUE, -- NULL once the token is withdrawn
    created_at   TIMESTAMP WITH TIME ZONE NOT NULL
);

-- One row for each UMID, never deleted. It holds a manifest or a redirect; once revoked, neither.
CREATE TABLE umid_record (
    umid           VARCHAR(1024) ${bytewise} PRIMARY KEY,
    owner_id       VARCHAR(64) NOT NULL, -- a publisher's id, or 'admin'
    status         VARCHAR(16) NOT NULL, -- active, suspended or revoked
    reason         VARCHAR(1000),
    revision       BIGINT NOT NULL,      -- counts the row's changes; the cursor of the status answer
    updated_at     TIMESTAMP WITH TIME ZONE NOT NULL,
    issued_at      VARCHAR(40),          -- of the last manifest; text, since PostgreSQL would round nanoseconds
    location       VARCHAR(2048),
    payload_sha256 VARCHAR(43),
    payload        BYTEA                 -- exactly as published
);

-- Every change, numbered without gaps in the order of commit. Nodes follow it to keep their caches true.
CREATE TABLE audit_entry (
    seq            BIGINT PRIMARY KEY,
    made_at        TIMESTAMP WITH TIME ZONE NOT NULL,
    actor_id       VARCHAR(64) NOT NULL,
    action         VARCHAR(32) NOT NULL,
    target         VARCHAR(1024) NOT NULL, -- a UMID or a publisher's id
    payload_sha256 VARCHAR(43)
);

-- One row. A writer locks it first, which puts the writes of all nodes in one order.
CREATE TABLE audit_head (
    id       INTEGER PRIMARY KEY,
    last_seq BIGINT NOT NULL
);

INSERT INTO audit_head (id, last_seq) VALUES (1, 0);
