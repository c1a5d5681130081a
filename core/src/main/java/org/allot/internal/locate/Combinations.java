package org.allot.internal.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The ways to choose some of the numbers from 0. */
final class Combinations {
    private Combinations() {}

    static double count(int size, int chosen) {
        double ways = chosen > size ? 0 : 1;
        for (int i = 0; i < Math.min(chosen, size - chosen); i++) {
            ways = ways * (size - i) / (i + 1);
        }
        return ways;
    }

    /** Each in rising order. */
    static List<int[]> all(int size, int count) {
        List<int[]> choices = new ArrayList<>();
        int[] chosen = IntStream.range(0, count).toArray();
        while (count <= size) {
            choices.add(chosen.clone());
            int last = count - 1;
            while (last >= 0 && chosen[last] == size - count + last) {
                last--;
            }
            if (last < 0) {
                break;
            }
            for (int next = chosen[last] + 1; last < count; last++) {
                chosen[last] = next++;
            }
        }
        return choices;
    }
}
