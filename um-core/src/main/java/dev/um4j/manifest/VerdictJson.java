package dev.um4j.manifest;

import dev.um4j.json.Json;
import dev.um4j.problem.Problem;
import dev.um4j.trust.RevocationStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a verdict as the one line of JSON that {@code um validate --json} prints. Members may be added. */
public final class VerdictJson {
    private VerdictJson() {}

    /**
     * Returns the line, without a line break.
     *
     * @param source names where the document came from
     * @param firstLine the line of the source on which the document starts, 1 unless the source holds several
     */
    public static String write(Verdict verdict, String source, long firstLine) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>();
        line.put("source", source);
        line.put("manifestId", verdict.manifestId().orElse(null));
        line.put("result", verdict.isAccepted() ? "accept" : "reject");
        line.put("errors", problems(verdict.errors(), firstLine));
        line.put("warnings", problems(verdict.warnings(), firstLine));
        verdict.signer().ifPresent(signer -> line.put("signer", signer(signer, verdict)));
        if (verdict.revocationStatus() != RevocationStatus.UNCHECKED) {
            line.put("revocationStatus", verdict.revocationStatus().id());
        }
        return Json.write(line);
    }

    private static Map<String, Object> signer(Signer signer, Verdict verdict) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("did", signer.did());
        members.put("keySource", signer.source().name().toLowerCase(Locale.ROOT));
        verdict.resolvedKeyRef()
                .filter(keyRef -> !keyRef.startsWith("did:key:"))
                .ifPresent(keyRef -> members.put("keyRef", keyRef));
        return members;
    }

    private static List<Object> problems(List<Problem> problems, long firstLine) {
        List<Object> entries = new ArrayList<>();
        for (Problem problem : problems) {
            Map<String, Object> members = new LinkedHashMap<>();
            members.put("code", problem.code().id());
            members.put("pointer", problem.pointer());
            members.put("message", problem.message());
            members.put("line", firstLine - 1 + problem.line());
            members.put("column", problem.column());
            members.put("hint", problem.hint());
            entries.add(members);
        }
        return entries;
    }
}
