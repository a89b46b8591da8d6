/** Decides what a venue may show: consent, the venue's content rules, and claims that an attester confirms. */
@NullMarked
package dev.um4j.venue;

import org.jspecify.annotations.NullMarked;
