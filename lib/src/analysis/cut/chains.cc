#include "analysis/cut/chains.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace eulerank::cut {
namespace {

class ChainShortener {
 public:
  explicit ChainShortener(const Component& whole)
      : whole_(whole), first_(whole.members.size() + 1, 0), inner_(whole.members.size()) {
    ScratchVector<std::uint8_t> ends(inner_.size(), 0);  // of edges; 3 for more
    for (EdgeId e = 0; e < whole.edges.size(); ++e) {
      const auto [source, target] = whole.edges[e];
      ++first_[source + 1];
      for (const Vertex v : {source, target})
        ends[v] = whole.costs[e] == kUncuttable ? 3 : std::min(ends[v] + 1, 3);
    }
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    // A plain cycle must start somewhere.
    for (Vertex v = 1; v < inner_.size(); ++v) inner_[v] = ends[v] == 2;
    SplitLoopsAndParallels();
  }

  Shortened Shorten() const {
    Shortened result;
    Component& component = result.component;
    ScratchVector<Vertex> number(inner_.size());
    for (Vertex v = 0; v < inner_.size(); ++v) {
      if (inner_[v]) continue;
      number[v] = component.members.size();
      component.members.push_back(whole_.members[v]);
      component.levels.push_back(whole_.levels[v]);
    }
    const std::size_t edge_count = whole_.edges.size() - (inner_.size() - component.members.size());
    component.edges.reserve(edge_count);
    component.costs.reserve(edge_count);
    result.stands_for.reserve(edge_count);
    std::vector<Chain> chains;
    for (Vertex u = 0; u < inner_.size(); ++u) {
      if (inner_[u]) continue;
      chains.clear();
      for (EdgeId e = first_[u]; e < first_[u + 1]; ++e) chains.push_back(Follow(e));
      std::ranges::sort(chains, {}, &Chain::end);
      for (const auto [end, cheapest] : chains) {
        component.edges.push_back({number[u], number[end]});
        component.costs.push_back(whole_.costs[cheapest]);
        result.stands_for.push_back(cheapest);
      }
    }
    return result;
  }

 private:
  struct Chain {
    Vertex end;
    EdgeId cheapest;  // and of those the one that falls furthest
  };

  Chain Follow(EdgeId start) const {
    const auto price = [&](EdgeId e) {
      const auto [source, target] = whole_.edges[e];
      return std::pair(whole_.costs[e],
                       std::int64_t{whole_.levels[target]} - whole_.levels[source]);
    };
    Chain chain{whole_.edges[start].target, start};
    while (inner_[chain.end]) {
      const EdgeId e = first_[chain.end];
      if (price(e) < price(chain.cheapest)) chain.cheapest = e;
      chain.end = whole_.edges[e].target;
    }
    return chain;
  }

  // A component has neither, so such a chain keeps its first inner vertex.
  void SplitLoopsAndParallels() {
    ScratchVector<Vertex> last_source(inner_.size(), std::numeric_limits<Vertex>::max());
    for (Vertex u = 0; u < inner_.size(); ++u) {
      if (inner_[u]) continue;
      last_source[u] = u;
      for (EdgeId e = first_[u]; e < first_[u + 1]; ++e) last_source[whole_.edges[e].target] = u;
      for (EdgeId e = first_[u]; e < first_[u + 1]; ++e) {
        const Vertex next = whole_.edges[e].target;
        if (inner_[next] && std::exchange(last_source[Follow(e).end], u) == u) inner_[next] = false;
      }
    }
  }

  const Component& whole_;
  ScratchVector<EdgeId> first_;  // of each vertex's edges out
  std::vector<bool> inner_;
};

}  // namespace

Shortened ShortenChains(const Component& whole) { return ChainShortener(whole).Shorten(); }

}  // namespace eulerank::cut
