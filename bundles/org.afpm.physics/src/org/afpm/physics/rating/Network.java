package org.afpm.physics.rating;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * A steady lumped thermal network: conductances in W/K between nodes, and to fixed temperatures.
 */
public final class Network {
  /**
   * The parts that have a temperature of their own. Where a machine has two of a part, they are one
   * node.
   */
  public enum Node {
    COIL_SIDES,
    END_TURNS,
    CORE,
    GAP_AIR,
    MAGNETS,
    ROTOR
  }

  static final int SIZE = Node.values().length;

  private final double[][] conductance = new double[SIZE][SIZE];
  private final double[] toSinks = new double[SIZE];
  private final double[] inflow = new double[SIZE];

  public Network link(Node a, Node b, double value) {
    conductance[a.ordinal()][a.ordinal()] += value;
    conductance[b.ordinal()][b.ordinal()] += value;
    conductance[a.ordinal()][b.ordinal()] -= value;
    conductance[b.ordinal()][a.ordinal()] -= value;
    return this;
  }

  /** Links a node to a fixed temperature. */
  public Network sink(Node node, double value, double temperature) {
    conductance[node.ordinal()][node.ordinal()] += value;
    toSinks[node.ordinal()] += value;
    inflow[node.ordinal()] += value * temperature;
    return this;
  }

  /** The heat that passes straight from one node to another. */
  double flow(Node from, Node to, double[] temperatures) {
    return conductance[from.ordinal()][to.ordinal()]
        * (temperatures[to.ordinal()] - temperatures[from.ordinal()]);
  }

  /** The heat that a node gives straight to fixed temperatures. */
  double outflow(Node node, double[] temperatures) {
    return toSinks[node.ordinal()] * temperatures[node.ordinal()] - inflow[node.ordinal()];
  }

  /** The temperatures for the heat at each node. A node without links reads 0. */
  public double[] solve(double[] heat) {
    return solve(heat, new double[SIZE], new double[SIZE]);
  }

  /**
   * The same one implicit step after some temperatures.
   *
   * @param storage each node's heat capacity over the step's length
   */
  double[] solve(double[] heat, double[] storage, double[] before) {
    double[][] matrix = new double[SIZE][];
    double[] load = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      matrix[i] = conductance[i].clone();
      matrix[i][i] += storage[i];
      matrix[i][i] = matrix[i][i] == 0 ? 1 : matrix[i][i];
      load[i] = heat[i] + inflow[i] + storage[i] * before[i];
    }
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(load, false))
        .toArray();
  }

  /** The heat that leaves for the fixed temperatures. */
  public double outflow(double[] temperatures) {
    double sum = 0;
    for (Node node : Node.values()) {
      sum += outflow(node, temperatures);
    }
    return sum;
  }
}
