package dev.um4j.resolver.internal.rules;

import dev.um4j.resolver.internal.store.Transaction;
import dev.um4j.resolver.internal.store.UmidRecord;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rules of ownership, order and revocation: one method for each way to change a UMID. */
public final class Changes {
    private final Transaction transaction;
    private final Caller caller;

    public Changes(Transaction transaction, Caller caller) {
        this.transaction = transaction;
        this.caller = caller;
    }

    /** A manifest that replaces a suspended one stays suspended. */
    Outcome publish(String umid, byte[] document, String sha256, Instant issuedAt) {
        return change(umid, record -> {
            if (sha256.equals(record.payloadSha256())) {
                return Outcome.UNCHANGED;
            }
            return record.wasIssuedAfter(issuedAt)
                    ? Outcome.OUTDATED
                    : put(record.withManifest(document, sha256, issuedAt, transaction.now()), "publish");
        });
    }

    public Outcome redirect(String umid, String location) {
        return change(
                umid,
                record -> location.equals(record.location())
                        ? Outcome.UNCHANGED
                        : put(record.withRedirect(location, transaction.now()), "redirect"));
    }

    public Outcome setStatus(String umid, String status, @Nullable String reason) {
        Optional<UmidRecord> stored = transaction.find(umid);
        if (stored.isEmpty()) {
            return Outcome.NOT_FOUND;
        }
        UmidRecord record = stored.get();
        boolean repeated =
                status.equals(record.status()) && (record.wasRevoked() || Objects.equals(reason, record.reason()));
        if (repeated && caller.mayChange(record)) {
            return Outcome.UNCHANGED;
        }
        String action = switch (status) {
            case UmidRecord.REVOKED -> "revoke";
            case UmidRecord.SUSPENDED -> "suspend";
            default -> "activate";
        };
        return change(umid, live -> put(live.withStatus(status, reason, transaction.now()), action));
    }

    /** Takes a record from a backup unless that would undo something: a revocation, an owner or a later change. */
    public Outcome restore(UmidRecord backup) {
        return change(backup.umid(), record -> {
            if (record.revision() == 0) {
                transaction.put(backup, caller.id(), "import");
                return Outcome.CREATED;
            }
            if (backup.wasRevoked()) {
                return put(record.withStatus(UmidRecord.REVOKED, backup.reason(), transaction.now()), "import");
            }
            if (!backup.ownerId().equals(record.ownerId())) {
                return Outcome.NOT_OWNER;
            }
            Instant issued = backup.issuedAt() == null ? Instant.MIN : Instant.parse(backup.issuedAt());
            return backup.revision() <= record.revision() || record.wasIssuedAfter(issued)
                    ? Outcome.UNCHANGED
                    : put(backup, "import");
        });
    }

    private Outcome change(String umid, Function<UmidRecord, Outcome> rule) {
        UmidRecord record = transaction.find(umid).orElseGet(() -> UmidRecord.unwritten(umid, caller.id()));
        if (!caller.mayChange(record)) {
            return Outcome.NOT_OWNER;
        }
        return record.wasRevoked() ? Outcome.REVOKED : rule.apply(record);
    }

    private Outcome put(UmidRecord record, String action) {
        transaction.put(record, caller.id(), action);
        return record.revision() == 1 ? Outcome.CREATED : Outcome.REPLACED;
    }
}
