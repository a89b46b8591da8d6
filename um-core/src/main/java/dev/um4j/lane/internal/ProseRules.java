package dev.um4j.lane.internal;

import dev.um4j.json.internal.Excerpt;
import dev.um4j.lane.internal.Block.Kind;
import dev.um4j.lane.internal.LaneDocument.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules for the document as a whole, and for its text. */
public final class ProseRules {
    private static final int FEWEST_USE_CASES = 3;
    private static final int MOST_USE_CASES = 5;

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}]++}");
    private static final Pattern SENTENCE = Pattern.compile("(?:[^.!?]++|[.!?](?!\\s))++");
    private static final Pattern KEYWORD = Pattern.compile("(?<![A-Za-z])(?:MUST|SHALL|REQUIRED)(?![A-Za-z])");
    private static final Pattern CORE = Pattern.compile("(?i)\\bcore\\s+(?:UM\\s+)?spec");
    private static final Pattern STORY = Pattern.compile("(?i)\\bAs (?:an?|the) \\S.*?, I want \\S.*? so that \\S");

    /** Something that a list of steps has to speak of, and the words that show that it does. */
    private record Topic(String description, String words) {}

    private static final List<Topic> CONSUMER_TOPICS = List.of(
            new Topic("validating the manifest", "validat"),
            new Topic("checking its expiry", "expir|\\bTTL\\b"),
            new Topic("checking consent", "consent"),
            new Topic("tolerating unknown fields", "unknown|unrecogni[sz]ed"));
    private static final List<Topic> ISSUER_TOPICS = List.of(
            new Topic("a fresh @id and time window", "@id|issuedAt|expiresAt|required fields"),
            new Topic("signing", "\\bsign(s|ed|ing|ature)?\\b"));

    private final LaneDocument lane;
    private final Faults faults;

    private ProseRules(LaneDocument lane, Faults faults) {
        this.lane = lane;
        this.faults = faults;
    }

    public static void check(LaneDocument lane, Faults faults) {
        ProseRules rules = new ProseRules(lane, faults);
        rules.fileName();
        rules.sections();
        lane.blocks().forEach(rules::placeholders);
        lane.blocks().forEach(rules::keywords);
        lane.part(Section.USE_CASES).ifPresent(rules::useCases);
        lane.part(Section.CONSUMER).ifPresent(part -> rules.steps(part, Rule.CONSUMER_STEPS, CONSUMER_TOPICS));
        lane.part(Section.ISSUER).ifPresent(part -> rules.steps(part, Rule.ISSUER_STEPS, rules.issuerTopics()));
        lane.part(Section.BOUNDARY).ifPresent(rules::boundary);
    }

    private void fileName() {
        if (!Names.isKebabCase(lane.name()) || !lane.file().toString().endsWith(".md")) {
            error(1, Rule.FILE_NAME, "the file's name should be in kebab-case, such as smart-home.md");
        }
    }

    private void sections() {
        if (lane.blocks().stream().noneMatch(block -> block.kind() == Kind.TITLE)) {
            error(1, Rule.SECTION, "the title is missing; start with a line such as \"# Smart home\"");
        }
        for (Section section : Section.values()) {
            Optional<Part> part = lane.part(section);
            if (part.isEmpty()) {
                lane.reportMissing(section, faults);
            } else if (part.get().text().isBlank()) {
                error(part.get().line(), Rule.SECTION, section.heading() + " is empty; fill it in");
            }
        }
    }

    private void placeholders(Block block) {
        Matcher placeholder = PLACEHOLDER.matcher(block.prose());
        if (placeholder.find()) {
            String text = block.text().substring(placeholder.start(), placeholder.end());
            error(
                    block.lineAt(placeholder.start()),
                    Rule.PLACEHOLDER,
                    "replace the placeholder " + Excerpt.quoted(text.replaceAll("\\s+", " ")));
        }
    }

    private void keywords(Block block) {
        Matcher sentence = SENTENCE.matcher(block.prose());
        while (sentence.find()) {
            Matcher keyword = KEYWORD.matcher(sentence.group());
            if (keyword.find() && !CORE.matcher(sentence.group()).find()) {
                error(
                        block.lineAt(sentence.start() + keyword.start()),
                        Rule.NORMATIVE_LANGUAGE,
                        keyword.group() + " is for sentences that cite the core specification; write \"should\"");
            }
        }
    }

    private void useCases(Part part) {
        List<Block> stories = part.blocks(Kind.ITEM);
        if (stories.size() < FEWEST_USE_CASES || stories.size() > MOST_USE_CASES) {
            error(part.line(), Rule.USE_CASES, "list three to five use cases, not " + stories.size());
        }
        for (Block story : stories) {
            if (!STORY.matcher(story.oneLine().replace("*", "")).find()) {
                error(story.line(), Rule.USE_CASES, "write this as \"As a ROLE, I want to ACTION so that BENEFIT.\"");
            }
        }
    }

    private List<Topic> issuerTopics() {
        Stream<Topic> entries = Arrays.stream(Table.values())
                .filter(table -> !lane.rows(table).isEmpty())
                .map(table -> new Topic("adding the " + table.array(), table.noun));
        return Stream.concat(ISSUER_TOPICS.stream(), entries).toList();
    }

    private void steps(Part part, Rule rule, List<Topic> topics) {
        String text = part.text();
        for (Topic topic : topics) {
            if (!Pattern.compile(topic.words, Pattern.CASE_INSENSITIVE)
                    .matcher(text)
                    .find()) {
                error(part.line(), rule, "the steps say nothing of " + topic.description + "; add a step");
            }
        }
    }

    private void boundary(Part part) {
        String wanted = Shipped.template().part(Section.BOUNDARY).orElseThrow().text();
        if (!part.text().equals(wanted)) {
            error(part.line(), Rule.BOUNDARY, "the boundary was changed; copy it from TEMPLATE.md as it is");
        }
    }

    private void error(int line, Rule rule, String message) {
        faults.error(lane.at(line), rule, message);
    }
}
