package org.shadownav.planning.grid;

import java.util.Arrays;

/** A binary heap of cells by cost, with no object for each cell. Costs are not negative. */
final class CellQueue {
  private long[] entries = new long[1024];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void add(int cell, float cost) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    long entry = (long) Float.floatToRawIntBits(cost) << Integer.SIZE | cell;
    int at = size++;
    for (; at > 0 && entries[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      entries[at] = entries[(at - 1) / 2];
    }
    entries[at] = entry;
  }

  /** Takes out the cheapest. */
  int remove() {
    int cell = (int) entries[0];
    long entry = entries[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && entries[child + 1] < entries[child] ? 1 : 0;
      if (entries[child] >= entry) {
        break;
      }
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = entry;
    return cell;
  }
}
