package dev.um4j.trust.internal;

import dev.um4j.trust.KeyPurpose;
import dev.um4j.trust.KeyResolution;
import dev.um4j.trust.KeyResolver;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks in turn: the reference itself, the trust files, the web. The first that knows the DID has the last word. */
public final class LayeredResolver implements KeyResolver {
    private final Map<String, DidDocument> local = new HashMap<>();
    private final @Nullable DidWeb web;
    private final Clock clock;

    public LayeredResolver(List<TrustFile> files, @Nullable DidWeb web, Clock clock) {
        files.forEach(file -> local.putAll(file.documents()));
        this.web = web;
        this.clock = clock;
    }

    @Override
    public KeyResolution resolve(String keyRef, KeyPurpose purpose) {
        if (SelfDescribingDids.covers(keyRef)) {
            return SelfDescribingDids.resolve(keyRef, purpose);
        }
        DidDocument document = local.get(DidDocument.didOf(keyRef));
        if (document != null) {
            return document.select(keyRef, purpose, clock.instant());
        }
        if (!keyRef.startsWith(DidWeb.PREFIX)) {
            return new KeyResolution.Unresolved("it is not a did:key, did:jwk or did:web, and is in no trust file");
        }
        return web == null
                ? new KeyResolution.Unresolved("it is in no trust file, and fetching is off")
                : web.resolve(keyRef, purpose);
    }
}
