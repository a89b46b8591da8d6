package dev.um4j.trust;

/** What a key is about to be believed for. A DID document lists its keys by such verification relationships. */
public enum KeyPurpose {
    /** Signing a manifest: the key is under {@code assertionMethod} or {@code authentication}. */
    MANIFEST_SIGNATURE,

    /** Issuing a credential or an attestation: the key is under {@code assertionMethod}. */
    ASSERTION,

    /** Proving control of a DID: the key is under {@code authentication}. */
    AUTHENTICATION
}
