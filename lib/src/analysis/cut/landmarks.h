// Some vertices of a DAG, and who reaches them and is reached by them. A long path can mostly go by
// one of them, so they show without a search that it exists.
#pragma once

#include <array>
#include <bitset>

#include "analysis/cut/ordered_dag.h"

namespace eulerank::cut {

class Landmarks {
 public:
  Landmarks(const Links& links, const OrderedDag& dag);

  bool LieBetween(Vertex from, Vertex to) const {
    return (reached_[kOut][from] & reached_[kIn][to]).any();
  }

 private:
  static constexpr std::size_t kCount = 256;

  // Those that a vertex reaches, by the side of the edges that it follows.
  std::array<ScratchVector<std::bitset<kCount>>, 2> reached_;
};

}  // namespace eulerank::cut
