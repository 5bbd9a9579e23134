#include "solve/pd_u/discharge.h"

namespace eulerank::pd_u {
namespace {

constexpr std::uint64_t kWorkPerPush = 2 * kArcsPerVertex;  // it comes to both ends

}  // namespace

template <typename Capacity>
Discharge<Capacity>::Discharge(Network<Capacity>& network, Tally& tally)
    : network_(network),
      tally_(tally),
      shards_(network.shards().count()),
      exchange_(network.shards()) {}

template <typename Capacity>
void Discharge<Capacity>::Start() {
  network_.shards().Run(network_.vertex_count(), [&](std::size_t shard) {
    shards_[shard].sources.clear();
    network_.shards().AppendVertices(shard, shards_[shard].sources,
                                     [&](Vertex v) { return network_.nodes[v].excess > 0; });
  });
  course_ = {};
  for (const Shard& shard : shards_) course_.next_work += kWorkPerPush * shard.sources.size();
}

template <typename Capacity>
bool Discharge<Capacity>::Pulse() {
  const PulseCounts counts = PushEverywhere(course_.next_work);
  course_.next_work = counts.next_work;
  if (course_.pulses == 0) {
    course_.excess_at_start = course_.excess_at_check = counts.excess;
  } else if (AreLabelsStale(counts)) {
    return false;
  }
  // The highest hop count grows by one a pulse at most, so this bound keeps it in its half.
  return ++course_.pulses < network_.vertex_count() && counts.next_work > 0;
}

template <typename Capacity>
bool Discharge<Capacity>::AreLabelsStale(const PulseCounts& counts) {
  if (counts.relabel_work > 0) course_.spent += counts.relabel_work + kPulseWork;
  if (course_.pulses < kLeastPulses || counts.excess == course_.excess_at_start) return false;
  if (course_.spent * kChecksPerPass <= network_.work()) return false;
  course_.spent = 0;
  const std::uint64_t before = std::exchange(course_.excess_at_check, counts.excess);
  return before - counts.excess <= before / kLeastShareDelivered;
}

template <typename Capacity>
auto Discharge<Capacity>::PushEverywhere(std::uint64_t work) -> PulseCounts {
  exchange_.Superstep(
      work,
      [this, work](std::size_t shard, const Outbox& outbox) {
        network_.PreloadLabels(work);
        PushOrRelabel(shards_[shard], outbox);
      },
      [this](std::size_t shard, absl::Span<const Push> pushes) { Receive(shards_[shard], pushes); },
      [this](std::size_t shard) { ApplyRelabels(shards_[shard]); });

  PulseCounts total;
  for (Shard& shard : shards_) {
    const PulseCounts counts = std::exchange(shard.counts, {});
    total.excess += counts.excess;
    total.relabel_work += counts.relabel_work;
    total.next_work += counts.next_work;
    tally_.Scanned(counts.scanned);
  }
  return total;
}

template <typename Capacity>
[[gnu::flatten]] void Discharge<Capacity>::PushOrRelabel(Shard& shard, const Outbox& outbox) {
  const Label* labels = network_.labels.data();
  const Label top = network_.potential_range().top * kScale;
  std::uint64_t scanned = shard.sources.size();
  std::uint64_t total = 0;
  network_.template ForEachWithArcs</*kToPush=*/true>(shard.sources, labels, [&](Vertex u) {
    const Label own = labels[u];
    if (own == top) return;
    auto& node = network_.nodes[u];
    Amount excess = node.excess;
    total += excess;
    Label highest_allowed = top;
    const Arc start = node.current;
    node.current = network_.ScanOpen(start, node.end, [&](Step step, Arc arc) {
      const Label through = labels[step.head()] + step.length();
      if (through != own) {
        highest_allowed = std::min(highest_allowed, through);
        return false;
      }
      const Amount amount = std::min(excess, network_.residual(arc));
      network_.Send(arc, amount);
      if constexpr (Network<Capacity>::kUnit) {
        outbox.Post({static_cast<Vertex>(step.head()), arc});
        return --excess == 0;
      } else {
        outbox.Post({static_cast<Vertex>(step.head()), arc, amount});
        return (excess -= amount) == 0;
      }
    });
    node.excess = excess;
    scanned += std::min(node.current + 1, node.end) - start;
    if (excess == 0) return;

    if (highest_allowed > own + 1) {  // which is the least that it can be
      scanned += network_.ScanOpen(node.first, start, [&](Step step, Arc /*arc*/) {
        highest_allowed = std::min(highest_allowed, labels[step.head()] + step.length());
        return highest_allowed == own + 1;
      }) - node.first;
    }
    shard.relabels.push_back({u, excess, highest_allowed});
  });
  shard.sources.clear();
  shard.counts.scanned += scanned;
  shard.counts.excess += total;
}

template <typename Capacity>
void Discharge<Capacity>::Receive(Shard& shard, absl::Span<const Push> pushes) {
  const std::size_t count_before = shard.sources.size();
  shard.sources.resize(count_before +
                       std::min<std::size_t>(pushes.size(), network_.vertex_count()) + 1);
  Vertex* sources = shard.sources.data();
  std::size_t count = count_before;
  std::uint64_t moving = 0;
  for (std::size_t i = 0; i < pushes.size(); ++i) {
    const Push& ahead = pushes[std::min(i + 3 * kFetchAhead, pushes.size() - 1)];
    network_.PrefetchTwin(ahead.arc);
    __builtin_prefetch(&network_.nodes[ahead.vertex]);
    const Push& nearer = pushes[std::min(i + 2 * kFetchAhead, pushes.size() - 1)];
    network_.PrefetchResidual(nearer.vertex, nearer.arc);

    const Push push = pushes[i];
    Amount amount = 1;
    if constexpr (!Network<Capacity>::kUnit) amount = push.amount;
    auto& node = network_.nodes[push.vertex];
    const Amount before = std::exchange(node.excess, node.excess + amount);
    network_.Receive(node, push.arc, amount);
    const bool has_excess = before + amount > 0;
    sources[count] = push.vertex;
    count += has_excess != (before > 0);
    moving += has_excess;
  }
  shard.sources.resize(count);
  shard.counts.next_work += kWorkPerPush * moving;
}

template <typename Capacity>
void Discharge<Capacity>::ApplyRelabels(Shard& shard) {
  for (const Relabel& relabel : shard.relabels) {
    auto& node = network_.nodes[relabel.vertex];
    Label& label = network_.labels[relabel.vertex];
    // A push that came in meanwhile has opened an arc back, which allows a rise of 2 only.
    label = node.excess == relabel.excess ? relabel.label : std::min(relabel.label, label + 2);
    node.current = node.first;
    shard.sources.push_back(relabel.vertex);
    shard.counts.relabel_work += node.degree() + kArcsPerVertex;
  }
  shard.counts.next_work += shard.counts.relabel_work;
  shard.relabels.clear();
}

template class Discharge<Unit>;
template class Discharge<NarrowWeight>;
template class Discharge<Weight>;

}  // namespace eulerank::pd_u
