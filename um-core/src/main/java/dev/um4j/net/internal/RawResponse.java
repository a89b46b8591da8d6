package dev.um4j.net.internal;

import java.util.Map;

/** An HTTP answer. The names of its headers are in lower case. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and copied before it is handed out
public record RawResponse(int status, Map<String, String> headers, byte[] body) {}
