package dev.um4j.net.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** One GET on a connection of its own. */
public final class Exchange {
    private static final Pattern HEADER_NAME = Pattern.compile("[A-Za-z0-9-]+");
    private static final Pattern HEADER_VALUE = Pattern.compile("[ -~]{0,1024}");

    private Exchange() {}

    public static boolean isHeaderValue(String text) {
        return HEADER_VALUE.matcher(text).matches();
    }

    public static RawResponse get(
            Destination to, Map<String, String> headers, @Nullable SSLContext tls, Deadline deadline, int maxBytes)
            throws IOException {
        byte[] request = request(to.url(), headers);
        // Closing the TLS layer could wait for the peer, so only the socket beneath it is closed.
        try (Socket socket = connect(to, deadline)) {
            SSLSocket secured = secure(socket, to, tls);
            secured.getOutputStream().write(request);
            return ResponseReader.read(new BufferedInputStream(secured.getInputStream()), maxBytes);
        } catch (SocketTimeoutException e) {
            throw deadline.missed();
        } catch (SSLException e) {
            throw new IOException("TLS with " + to.host() + " failed: " + e.getMessage(), e);
        }
    }

    /** Shares the time among the addresses, so that one which drops packets leaves some for the next. */
    private static Socket connect(Destination to, Deadline deadline) throws IOException {
        for (int left = to.addresses().size(); ; left--) {
            InetAddress address = to.addresses().get(to.addresses().size() - left);
            Socket socket = new DeadlineSocket(deadline);
            try {
                socket.connect(new InetSocketAddress(address, to.port()), Math.max(1, deadline.millisLeft() / left));
                socket.setTcpNoDelay(true);
                return socket;
            } catch (IOException e) {
                socket.close();
                if (left == 1) {
                    throw new IOException("cannot connect to " + to.host() + ": " + e.getMessage(), e);
                }
            }
        }
    }

    private static SSLSocket secure(Socket socket, Destination to, @Nullable SSLContext tls) throws IOException {
        SSLSocketFactory factory =
                tls != null ? tls.getSocketFactory() : (SSLSocketFactory) SSLSocketFactory.getDefault();
        SSLSocket secured = (SSLSocket) factory.createSocket(socket, to.host(), to.port(), true);
        SSLParameters parameters = secured.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        secured.setSSLParameters(parameters);
        secured.startHandshake();
        return secured;
    }

    private static byte[] request(URI url, Map<String, String> headers) {
        URI ascii = URI.create(url.toASCIIString());
        StringBuilder request = new StringBuilder("GET ")
                .append(ascii.getRawPath().isEmpty() ? "/" : ascii.getRawPath())
                .append(ascii.getRawQuery() == null ? "" : "?" + ascii.getRawQuery())
                .append(" HTTP/1.1\r\nHost: ")
                .append(ascii.getRawAuthority())
                .append("\r\nUser-Agent: um4j\r\nAccept-Encoding: identity\r\nConnection: close\r\n");
        headers.forEach((name, value) -> {
            if (!HEADER_NAME.matcher(name).matches() || !isHeaderValue(value)) {
                throw new IllegalArgumentException("a header must be printable ASCII, of at most 1,024 characters");
            }
            request.append(name).append(": ").append(value).append("\r\n");
        });
        return request.append("\r\n").toString().getBytes(US_ASCII);
    }
}
