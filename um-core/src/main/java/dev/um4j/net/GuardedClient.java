package dev.um4j.net;

import dev.um4j.net.internal.Authorities;
import dev.um4j.net.internal.Deadline;
import dev.um4j.net.internal.Destination;
import dev.um4j.net.internal.Exchange;
import dev.um4j.net.internal.Guard;
import dev.um4j.net.internal.RawResponse;
import dev.um4j.net.internal.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Fetches URLs that came from documents, and so from strangers. It speaks only HTTPS, refuses hosts with private
 * addresses unless they are allowed by name, checks each redirect anew, and bounds the size and the total time of an
 * answer. It uses no proxy and sends no cookies. Immutable and thread-safe.
 *
 * <p>Design note: a host is looked up once, and the socket is opened to an address that was checked, so a second DNS
 * answer cannot lead elsewhere. The JDK's HTTP clients look names up for themselves, which is why they are not used.
 */
public final class GuardedClient {
    private static final int MAX_REDIRECTS = 3;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Guard guard;
    private final @Nullable SSLContext tls;
    private final Duration timeout;
    private final int maxBytes;

    private GuardedClient(Builder builder) {
        guard = new Guard(builder.names, Set.copyOf(builder.allowed));
        tls = builder.tls;
        timeout = builder.timeout;
        maxBytes = builder.maxBytes;
    }

    /** Returns a client for public hosts that waits 10 seconds and reads 1 MiB. */
    public static GuardedClient create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Response get(URI url) throws IOException {
        return get(url, Map.of());
    }

    /**
     * Sends a GET and follows up to three redirects. The headers go to every host on the way, so put no secret in them.
     *
     * @throws FetchRefusedException if the URL, or one that it redirects to, is not allowed
     * @throws IOException if there is no complete answer within the limits
     * @throws IllegalArgumentException if a header is not printable ASCII
     */
    public Response get(URI url, Map<String, String> headers) throws IOException {
        Deadline deadline = new Deadline(timeout);
        URI current = url;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            Destination destination = guard.admit(current, deadline);
            RawResponse response = Exchange.get(destination, headers, tls, deadline, maxBytes);
            String location = response.headers().get("location");
            if (location == null || !REDIRECTS.contains(response.status())) {
                return new Response(response);
            }
            current = Urls.resolve(current, location);
        }
        throw new IOException("more than " + MAX_REDIRECTS + " redirects");
    }

    /** Settings for a {@link GuardedClient}. */
    public static final class Builder {
        private final Set<String> allowed = new HashSet<>();
        private NameResolver names = NameResolver.system();
        private @Nullable SSLContext tls;
        private Duration timeout = Duration.ofSeconds(10);
        private int maxBytes = 1 << 20;

        private Builder() {}

        /**
         * Lets exactly this host, on any port, have a private or loopback address.
         *
         * @throws IllegalArgumentException if it is not a bare host name or address
         */
        public Builder allowPrivateHost(String host) {
            allowed.add(Urls.bareHost(host));
            return this;
        }

        /** Bounds a whole fetch: looking up, connecting, every redirect, and the last byte of the body. */
        public Builder timeout(Duration timeout) {
            this.timeout = Deadline.positive(timeout);
            return this;
        }

        public Builder maxBytes(int maxBytes) {
            if (maxBytes < 1) {
                throw new IllegalArgumentException("the size limit must be positive, not " + maxBytes);
            }
            this.maxBytes = maxBytes;
            return this;
        }

        public Builder nameResolver(NameResolver names) {
            this.names = names;
            return this;
        }

        /** Replaces the JVM's TLS settings. A certificate must still be for the host that was asked for. */
        public Builder sslContext(SSLContext tls) {
            this.tls = tls;
            return this;
        }

        /** Trusts the certificate authorities in a PEM file, in place of the JVM's. */
        public Builder trustCertificates(Path pemFile) throws IOException {
            return sslContext(Authorities.trusting(pemFile));
        }

        public GuardedClient build() {
            return new GuardedClient(this);
        }
    }
}
