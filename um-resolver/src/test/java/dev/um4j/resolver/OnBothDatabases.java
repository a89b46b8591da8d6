package dev.um4j.resolver;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a class's tests once on each database, against the shared resolver there. */
@ParameterizedClass
@EnumSource(Storage.class)
abstract class OnBothDatabases {
    @Parameter
    Storage storage;

    Node node;
    String token;

    @BeforeEach
    void connect() throws Exception {
        node = storage.shared();
        token = node.newPublisher();
    }
}
