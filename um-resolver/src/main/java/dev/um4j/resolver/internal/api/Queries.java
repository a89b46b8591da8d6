package dev.um4j.resolver.internal.api;

import dev.um4j.server.internal.http.ApiException;
import io.micronaut.http.HttpRequest;

/** Reads query parameters. */
final class Queries {
    private Queries() {}

    static long number(HttpRequest<?> request, String name, long otherwise) {
        String given = request.getParameters().get(name);
        if (given != null && !given.matches("[0-9]{1,18}")) {
            throw ApiException.badRequest(name + " must be a whole number.");
        }
        return given == null ? otherwise : Long.parseLong(given);
    }
}
