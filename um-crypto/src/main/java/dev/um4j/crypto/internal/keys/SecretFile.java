package dev.um4j.crypto.internal.keys;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Writes secrets to disk. */
public final class SecretFile {
    private SecretFile() {}

    /**
     * Creates a file that has mode 0600 from its first moment, and never replaces one. Where the file system has no
     * POSIX modes, the file takes its folder's permissions.
     */
    public static void create(Path file, byte[] content) throws IOException {
        FileChannel channel = open(file);
        try (channel) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        } catch (IOException e) {
            // Half a key would block the next attempt.
            Files.deleteIfExists(file);
            throw e;
        }
    }

    private static FileChannel open(Path file) throws IOException {
        if (!file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return FileChannel.open(file, CREATE_NEW, WRITE);
        }
        var ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
        return FileChannel.open(file, Set.of(CREATE_NEW, WRITE), ownerOnly);
    }
}
