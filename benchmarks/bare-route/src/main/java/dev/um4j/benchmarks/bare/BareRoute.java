package dev.um4j.benchmarks.bare;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Answers every GET with one file's bytes from memory, and takes every POST without looking at it. */
@Controller
public final class BareRoute {
    private final byte[] document = Files.readAllBytes(Path.of(System.getProperty("document")));

    BareRoute() throws IOException {}

    public static void main(String[] arguments) {
        Map<String, Object> address = Map.of("micronaut.server.host", "127.0.0.1", "micronaut.server.port", 0);
        EmbeddedServer server =
                ApplicationContext.builder(address).deduceEnvironment(false).run(EmbeddedServer.class);
        System.out.println("http://127.0.0.1:" + server.getPort());
    }

    @Get(value = "/{umid}", produces = "application/ld+json")
    byte[] resolve() {
        return document;
    }

    @Post(value = "/api/v1/{route}", consumes = MediaType.ALL)
    HttpStatus take(String route, @Body byte[] body) {
        return route.equals("manifests") && body.length > 0 ? HttpStatus.CREATED : HttpStatus.OK;
    }
}
