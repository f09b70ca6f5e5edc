package org.afpm.study;

import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.afpm.model.study.StudyMethod;

/** The designs of a sweep. Each follows from its number and the seed alone, so none is stored. */
final class Sampling {
  private static final int FEISTEL_ROUNDS = 8;

  private final StudyPlan plan;
  private final long seed;

  Sampling(StudyPlan plan) {
    this.plan = plan;
    seed = plan.method() == StudyMethod.GRID ? 0 : plan.count("seed");
  }

  Iterator<Candidate> candidates() {
    return LongStream.range(0, plan.size()).mapToObj(this::candidate).iterator();
  }

  /** In a grid the last variable changes fastest. */
  Candidate candidate(long index) {
    List<Factor> factors = plan.factors();
    String[] values = new String[factors.size()];
    long rest = index;
    for (int i = values.length - 1; i >= 0; i--) {
      Factor factor = factors.get(i);
      long stream = hash(seed, i);
      if (plan.method() == StudyMethod.GRID) {
        values[i] = factor.level((int) (rest % factor.count()));
        rest /= factor.count();
      } else if (plan.method() == StudyMethod.MONTE_CARLO) {
        values[i] = factor.drawn(uniform(stream, index));
      } else {
        values[i] =
            factor.at(
                (shuffled(index, plan.size(), ~stream) + uniform(stream, index)) / plan.size());
      }
    }
    return new Candidate(index + 1, List.of(values));
  }

  /**
   * The index's place in a random order of 0 to size − 1. A Feistel network permutes the next power
   * of four, and is applied until it lands within the size.
   */
  static long shuffled(long index, long size, long key) {
    int half = Math.max(2, (Long.SIZE - Long.numberOfLeadingZeros(size - 1) + 1) / 2);
    long mask = (1L << half) - 1;
    long place = index;
    do {
      for (int round = 0; round < FEISTEL_ROUNDS; round++) {
        long low = place & mask;
        place = low << half | (place >>> half ^ hash(hash(key, round), low) & mask);
      }
    } while (place >= size);
    return place;
  }

  /** Strictly between 0 and 1. */
  private static double uniform(long stream, long index) {
    return ((hash(stream, index) >>> 12) + 0.5) * 0x1p-52;
  }

  /**
   * Number n of the SplitMix64 sequence. Stored results depend on it, so it is not left to the JDK.
   */
  private static long hash(long key, long n) {
    long z = key + (n + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }
}
