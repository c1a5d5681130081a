package org.allot;

import java.util.Arrays;
import java.util.List;
import org.allot.internal.text.Phrases;

/** Some sites are too far from open ground or from any street. The request may be solved without them. */
public final class StrandedSitesException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    private final String lack;
    private final int[] sites;

    /**
     * @param lack completes "Site 3 has …"
     * @param sites their places in the request's list, from 0
     */
    public StrandedSitesException(String lack, int[] sites) {
        super(Phrases.sites(sites) + (sites.length == 1 ? " has " : " have ") + lack
                + ". Mend the positions, or leave these sites out.");
        this.lack = lack;
        this.sites = sites.clone();
    }

    /** Such as "no open ground within 5 cells". */
    public String lack() {
        return lack;
    }

    /** Their places in the request's list, from 0. */
    public List<Integer> sites() {
        return Arrays.stream(sites).boxed().toList();
    }
}
