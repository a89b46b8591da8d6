package dev.um4j.evaluation.internal;

import java.util.ArrayList;
import java.util.List;

/** An entry of a receipt's {@code warnings}, which also carry the causes of a rejection. */
record Warning(String code, String message) {

    static Warning of(String category, String name, String message) {
        return new Warning("um:reason:" + category + ":" + name, message);
    }

    static List<Warning> concat(List<Warning> first, List<Warning> second) {
        List<Warning> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
