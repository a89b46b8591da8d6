package dev.um4j.resolver.internal;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.util.Map;

/** The {@code um serve} command. */
public final class Serve {
    static final String ENVIRONMENT = "resolver";

    private Serve() {}

    public static void main(String[] arguments) {
        Map<String, Object> address = Map.of(
                "micronaut.server.host",
                "127.0.0.1",
                "micronaut.server.port",
                arguments.length > 1 ? arguments[1] : "8788");
        EmbeddedServer server = ApplicationContext.run(EmbeddedServer.class, address, ENVIRONMENT);
        System.out.println("Workbench: " + server.getURL() + "/workbench");
    }
}
