#include "solve/pd_u/sweep.h"

#include <limits>
#include <numeric>

namespace eulerank::pd_u {
namespace {

// An edge out has no agony up to a level, and an edge in from a level on. Going up, the slope of
// the vertex's agony starts at minus the weight of its edges in, and gains an edge's weight at each
// such level. It is least where the slope is 0.
template <typename Capacity>
class LevelChooser {
 public:
  LevelChooser(const Network<Capacity>& network, const Array<Level>& levels)
      : network_(network), levels_(levels.data()) {}

  // The middle of the best levels.
  Level Best(Vertex u) {
    const auto& node = network_.nodes[u];
    if (bends_.size() < node.degree()) bends_.resize(node.degree());
    Level* bend = bends_.data();
    Level ceiling = kNone;  // of the edges out
    Level floor = -kNone;   // of the edges in
    Amount weight_in = 0;
    Arc arc = node.first;
    for (; arc < node.end && network_.edge(arc).cost() > 0; ++arc) {
      ceiling = std::min(ceiling, *bend++ = levels_[network_.head(arc)] - 1);
    }
    for (; arc < node.end; ++arc) {
      floor = std::max(floor, *bend++ = levels_[network_.head(arc)] + 1);
      weight_in += network_.weight(arc);
    }
    if (ceiling == kNone) return floor == -kNone ? levels_[u] : floor;
    if (floor == -kNone) return ceiling;
    if (floor <= ceiling) return std::midpoint(floor, ceiling);

    // The answer is between the two. Where they are far apart, steps of several levels will do.
    const auto shift = std::bit_width(static_cast<std::uint32_t>(floor - ceiling) / kRises.back());
    const Level last = (floor - ceiling) >> shift;
    std::fill_n(gain_.begin(), last + 1, 0);
    for (std::uint32_t i = 0; i < node.degree(); ++i) {
      gain_[(std::clamp(bends_[i], ceiling, floor) - ceiling) >> shift] +=
          network_.weight(node.first + i);
    }
    Amount slope = gain_[0] - weight_in;
    Level low = 0;
    while (slope < 0) slope += gain_[++low];
    Level high = low;
    while (slope == 0 && high < last) slope += gain_[++high];
    return ceiling + ((low + high) << shift) / 2;
  }

 private:
  using Amount = AmountOf<Capacity>;

  static constexpr Level kNone = std::numeric_limits<Level>::max();

  const Network<Capacity>& network_;
  const Level* levels_;
  ScratchVector<Level> bends_;
  std::array<Amount, kRises.back()> gain_;
};

}  // namespace

template <typename Capacity>
void Sweep(const Network<Capacity>& network, absl::Span<const Vertex> order, Direction direction,
           LevelRange range, Array<Level>& levels) {
  const Vertex n = network.vertex_count();
  const auto vertex = [&](Vertex i) {
    const Vertex position = direction == Direction::kForward ? i : n - 1 - i;
    return order.empty() ? position : order[position];
  };
  const auto choose = [&](Vertex begin, Vertex end, const auto& move) {
    LevelChooser<Capacity> chooser(network, levels);
    for (Vertex i = begin; i < end; ++i) {
      move(i, std::clamp(chooser.Best(vertex(i)), range.bottom, range.top));
    }
  };
  if (n <= kLabelsThatFitInCache || !order.empty()) {
    return choose(0, n, [&](Vertex i, Level level) { levels[vertex(i)] = level; });
  }
  Array<Level> moved(kGroupSize);
  for (Vertex first = 0; first < n; first += kGroupSize) {
    const Vertex size = std::min(kGroupSize, n - first);
    ParallelRanges(size, kVertexGrain, [&](Vertex begin, Vertex end) {
      choose(first + begin, first + end, [&](Vertex i, Level level) { moved[i - first] = level; });
    });
    for (Vertex i = 0; i < size; ++i) levels[vertex(first + i)] = moved[i];
  }
}

template void Sweep(const Network<Unit>&, absl::Span<const Vertex>, Direction, LevelRange,
                    Array<Level>&);
template void Sweep(const Network<NarrowWeight>&, absl::Span<const Vertex>, Direction, LevelRange,
                    Array<Level>&);
template void Sweep(const Network<Weight>&, absl::Span<const Vertex>, Direction, LevelRange,
                    Array<Level>&);

}  // namespace eulerank::pd_u
