// Improves an order of a component's vertices by moving one at a time.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/cut/component.h"
#include "analysis/cut/sort_by_position.h"
#include "base/random.h"

namespace eulerank::cut {

// How to choose among places of equal cost.
enum class Ties {
  kAtRandom,  // which lets later sweeps find further gains
  kByLevels,  // cut the edges that fall furthest, which are the likeliest to be errors
};

class Sweeper {
 public:
  Sweeper(const Component& component, const Links& links);

  // Moves each vertex to a place where the least cost of its edges points back.
  void Sweep(Ties ties, Random& random, Positions& positions);

 private:
  // What changes among the edges that point back when a vertex moves up past a neighbour.
  struct Toll {
    Vertex neighbour;
    std::int32_t rise;  // in levels
    Weight cost;
  };

  struct Stop {
    std::int64_t position;
    const Toll* toll;
  };

  // Where a vertex's tolls start that cost less than 0, more, and nothing: the last are those of an
  // edge and a reverse of the same cost.
  struct Groups {
    std::uint32_t gains, losses, evens;
  };

  absl::Span<const Stop> StopsFor(Vertex v, Ties ties, const Positions& positions);

  ScratchVector<Groups> groups_;
  ScratchVector<Toll> tolls_;
  std::vector<Stop> stops_;
  PositionSorter<Stop> sorter_;
};

}  // namespace eulerank::cut
