package lbs.supplied;

/** The pair that LeetCode supplies, with getKey and getValue. */
public class Pair<K, V> extends java.util.AbstractMap.SimpleImmutableEntry<K, V> {
  public Pair(K key, V value) {
    super(key, value);
  }
}
