package org.sphereload.benchmarks;

/** The least that a Java program can take to start and end. */
public final class Hello {
  private Hello() {}

  public static void main(String[] args) {
    System.out.println("hello");
  }
}
