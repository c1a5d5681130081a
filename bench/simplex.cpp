// Solves the graph that GraphFile writes with LEMON's network simplex, and prints the solver's seconds and the mean cost.
// Takes the file, and the seconds after which to give up.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <map>
#include <thread>
#include <vector>

using Graph = lemon::SmartDigraph;

// The simplex needs whole supplies: millionths of a person.
constexpr double PARTS = 1e6;

int main(int, char** arguments) {
  std::ifstream in(arguments[1]);
  int nodes, sites;
  double tick;
  in >> nodes >> sites >> tick;
  Graph graph;
  Graph::NodeMap<long long> supply(graph);
  std::vector<int> islandOf(nodes);
  std::map<int, long long> surplus;
  double total = 0;
  for (int node = 0; node < nodes; node++) {
    double demand;
    in >> demand >> islandOf[node];
    surplus[islandOf[node]] += supply[graph.addNode()] = std::llround(demand * PARTS);
    total += demand * PARTS;
  }
  std::map<int, int> lastSiteOf;
  for (int site = 0; site < sites; site++) {
    int node;
    double load;
    in >> node >> load;
    supply[graph.nodeFromId(node)] -= std::llround(load * PARTS);
    surplus[islandOf[node]] -= std::llround(load * PARTS);
    lastSiteOf[islandOf[node]] = node;
  }
  // One site on each island takes what rounding has left over.
  for (auto [island, node] : lastSiteOf) supply[graph.nodeFromId(node)] -= surplus[island];
  Graph::ArcMap<long long> cost(graph);
  for (int from, to, ticks; in >> from >> to >> ticks;) {
    cost[graph.addArc(graph.nodeFromId(from), graph.nodeFromId(to))] = ticks;
  }

  std::thread([patience = std::atoi(arguments[2])] {
    std::this_thread::sleep_for(std::chrono::seconds(patience));
    std::printf("{\"seconds\": %d}\n", patience);
    std::fflush(stdout);
    std::_Exit(0);
  }).detach();
  auto start = std::chrono::steady_clock::now();
  lemon::NetworkSimplex<Graph, long long, long long> simplex(graph);
  if (simplex.costMap(cost).supplyMap(supply).run() != simplex.OPTIMAL) return 1;
  std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::printf("{\"seconds\": %.3f, \"mean_cost\": %.9f}\n", taken.count(), simplex.totalCost<double>() * tick / total);
}
