package dev.um4j.resolver.internal.api;

import dev.um4j.resolver.internal.Settings;
import dev.um4j.resolver.internal.rules.Caller;
import dev.um4j.resolver.internal.store.Publisher;
import dev.um4j.resolver.internal.store.Publishers;
import dev.um4j.server.internal.AdminToken;
import dev.um4j.server.internal.Secrets;
import dev.um4j.server.internal.ServerOptions;
import dev.um4j.server.internal.http.ApiException;
import dev.um4j.server.internal.http.RateLimit;
import io.micronaut.http.HttpRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Decides who a request is from, and whether they have sent too many. */
@Singleton
final class Access {
    private final AdminToken adminToken;
    private final Publishers publishers;
    private final ServerOptions options;
    private final RateLimit strangers;
    private final RateLimit badTokens;
    private final RateLimit writers;

    Access(AdminToken adminToken, Publishers publishers, ServerOptions options, Settings settings) {
        this.adminToken = adminToken;
        this.publishers = publishers;
        this.options = options;
        this.strangers = new RateLimit(settings.publicRate(), System::nanoTime);
        this.badTokens = new RateLimit(settings.publicRate(), System::nanoTime);
        this.writers = new RateLimit(settings.writeRate(), System::nanoTime);
    }

    void anyone(HttpRequest<?> request) {
        strangers.charge(RateLimit.addressOf(request, options));
    }

    /** Asks the database each time, so that a withdrawn token stops working on every node at once. */
    Caller publisher(HttpRequest<?> request) {
        String token = Secrets.bearer(request)
                .orElseThrow(() -> ApiException.unauthorized("Send a token in the header Authorization: Bearer."));
        if (adminToken.matches(token)) {
            return Caller.ADMIN;
        }
        Optional<Publisher> publisher = publishers.findByTokenSha256(Secrets.hash(token));
        if (publisher.isEmpty()) {
            badTokens.charge(RateLimit.addressOf(request, options));
            throw ApiException.unauthorized("This token is unknown, or was withdrawn.");
        }
        writers.charge(publisher.get().id());
        return new Caller(publisher.get().id());
    }

    void admin(HttpRequest<?> request) {
        if (!publisher(request).isAdmin()) {
            throw ApiException.forbidden("This needs the admin token.");
        }
    }
}
