package org.sphereload.fitting;

/**
 * The residuals of one cluster of data under a model of type M, in parts such as a case's two
 * curves.
 */
interface Residuals<M> {
  double[][] residuals(M model);

  /**
   * The same for models near one, which may skip a part that is as it is there and give null for
   * it.
   */
  default Residuals<M> changesFrom(M centre) {
    return this;
  }
}
