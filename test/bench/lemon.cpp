// Times LEMON's network simplex. Usage: lemon FILE RUNS, where FILE is written by peers.ts.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

using Graph = lemon::SmartDigraph;
using Clock = std::chrono::steady_clock;

std::string millisecondsSince(Clock::time_point start) {
  return std::to_string(std::chrono::duration<double, std::milli>(Clock::now() - start).count());
}

template <typename Cost>
int timeRuns(const std::vector<double>& data, int runs) {
  const int nodeCount = data[0], arcCount = data[1];
  const double* next = &data[4];
  Graph graph;
  Graph::NodeMap<int> balance(graph);
  Graph::ArcMap<int> capacity(graph);
  Graph::ArcMap<Cost> cost(graph);
  for (int node = 0; node < nodeCount; node++) balance[graph.addNode()] = *next++;
  for (int index = 0; index < arcCount; index++, next += 4) {
    const Graph::Arc arc = graph.addArc(graph.nodeFromId(next[0]), graph.nodeFromId(next[1]));
    cost[arc] = std::llround(next[2] * data[2]);
    capacity[arc] = next[3] < 0 ? std::numeric_limits<int>::max() : next[3];
  }

  // The graph is built. A run is LEMON's solver from its construction on; its search is also timed alone.
  double total = 0;
  std::string times, searchTimes;
  for (int run = 0; run < runs; run++) {
    const auto start = Clock::now();
    lemon::NetworkSimplex<Graph, int, Cost> simplex(graph);
    simplex.costMap(cost).upperMap(capacity).supplyMap(balance).supplyType(simplex.LEQ);
    const auto searchStart = Clock::now();
    if (simplex.run() != simplex.OPTIMAL) return 1;
    times += (run ? "," : "") + millisecondsSince(start);
    searchTimes += (run ? "," : "") + millisecondsSince(searchStart);
    total = simplex.template totalCost<double>() / data[2];
  }
  std::printf("{\"times\":[%s],\"searchTimes\":[%s],\"total\":%.17g}\n", times.c_str(), searchTimes.c_str(), total);
  return 0;
}

int main(int, char** arguments) {
  std::ifstream file(arguments[1], std::ios::binary | std::ios::ate);
  std::vector<double> data(file.tellg() / sizeof(double));
  file.seekg(0).read(reinterpret_cast<char*>(data.data()), data.size() * sizeof(double));
  const int runs = std::atoi(arguments[2]);
  return data[2] > 100 ? timeRuns<long long>(data, runs) : timeRuns<int>(data, runs);
}
