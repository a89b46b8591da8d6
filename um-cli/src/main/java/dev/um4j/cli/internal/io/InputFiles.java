package dev.um4j.cli.internal.io;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the files that an INPUT stands for. */
final class InputFiles {
    private InputFiles() {}

    static boolean isStandardInput(Path input) {
        return input.toString().equals("-");
    }

    static boolean holdsLines(Path file) {
        return hasExtension(file, ".ndjson") || hasExtension(file, ".jsonl");
    }

    /** A folder gives the JSON files at any depth below it, in order of name, hidden ones aside. */
    static List<Path> expand(Path input, Consumer<IOException> unreadable) throws IOException {
        if (isStandardInput(input) || !Files.isDirectory(input)) {
            return List.of(input);
        }
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(input, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.equals(input) || !isHidden(folder)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file)
                        && (hasExtension(file, ".json") || hasExtension(file, ".jsonld") || holdsLines(file))) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!(e instanceof FileSystemLoopException)) {
                    unreadable.accept(e);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        if (files.isEmpty()) {
            unreadable.accept(new IOException(input + ": no .json, .jsonld, .ndjson or .jsonl file in this folder"));
        }
        Collections.sort(files);
        return files;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
