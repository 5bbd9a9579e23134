#include "solve/pd_u/discharge.h"

namespace eulerank::pd_u {
namespace {

// Labels count as stale once a tenth of a search's work, spent on relabelling, has delivered less
// than a thirty-second of the excess. A pulse that relabels is charged for its own cost too, which
// ends the long trickle of pulses in which a few stuck units go to and fro on one thread.
constexpr std::uint64_t kChecksPerSearch = 10;
constexpr std::uint64_t kLeastShareDelivered = 32;
constexpr std::uint64_t kPulseWork = 2000;

// In a dense graph one pulse is a tenth of a search, and too few to judge by.
constexpr Vertex kLeastPulses = 16;

constexpr std::uint64_t kWorkPerUnit = 2 * kArcsPerVertex;

}  // namespace

Discharge::Discharge(Network& network, Tally& tally)
    : network_(network), tally_(tally), lanes_(network.lanes().count()), mail_(network.lanes()) {
  network.lanes().Run(network.vertex_count(), [&](std::size_t lane) {
    std::uint64_t total = 0;
    network.lanes().ForEachBlock(lane, [&](Vertex first, Vertex end) {
      for (Vertex v = first; v < end; ++v) {
        const std::int32_t excess = network.nodes[v].excess;
        if (excess != 0) (excess > 0 ? lanes_[lane].sources : lanes_[lane].sinks).push_back(v);
        total += std::max(excess, 0);
      }
    });
    AtomicAdd(excess_, total);
  });
}

std::uint64_t Discharge::source_count() const {
  std::uint64_t count = 0;
  for (const Lane& lane : lanes_) count += lane.sources.size();
  return count;
}

std::uint64_t Discharge::sink_count() const {
  std::uint64_t count = 0;
  for (const Lane& lane : lanes_) count += lane.sinks.size();
  return count;
}

void Discharge::Mirror() {
  for (Lane& lane : lanes_) lane.sources.swap(lane.sinks);
}

void Discharge::Run() {
  const std::uint64_t excess_at_start = excess_;
  std::uint64_t excess_at_check = excess_;
  std::uint64_t spent = 0;
  std::uint64_t work = kWorkPerUnit * source_count();

  // The highest hop count grows by one a pulse at most, so this bound keeps it in its half.
  for (Vertex pulse = 0; excess_ > 0 && pulse < network_.vertex_count(); ++pulse) {
    const PulseCounts counts = Pulse(work);
    excess_ -= counts.delivered;
    work = counts.next_work;
    if (counts.relabel_work > 0) spent += counts.relabel_work + kPulseWork;
    if (pulse < kLeastPulses || excess_ == excess_at_start) continue;
    if (spent * kChecksPerSearch <= network_.work()) continue;
    if ((excess_at_check - excess_) * kLeastShareDelivered < excess_at_check) break;
    excess_at_check = excess_;
    spent = 0;
  }
  network_.lanes().Run(sink_count(), [this](std::size_t lane) {
    std::erase_if(lanes_[lane].sinks, [this](Vertex v) { return network_.nodes[v].excess >= 0; });
  });
}

Discharge::PulseCounts Discharge::Pulse(std::uint64_t work) {
  mail_.Superstep(
      work,
      [this, work](std::size_t lane, const Mail<Push>::Outbox& outbox) {
        network_.lanes().Preload(network_.labels, work);
        PushOrRelabel(lanes_[lane], outbox);
      },
      [this](std::size_t lane, absl::Span<const Push> pushes) { Receive(lanes_[lane], pushes); },
      [this](std::size_t lane) { ApplyRelabels(lanes_[lane]); });

  PulseCounts total;
  for (Lane& lane : lanes_) {
    const PulseCounts counts = std::exchange(lane.counts, {});
    total.delivered += counts.delivered;
    total.relabel_work += counts.relabel_work;
    total.next_work += counts.next_work;
    tally_.Scanned(counts.scanned);
  }
  return total;
}

[[gnu::flatten]] void Discharge::PushOrRelabel(Lane& lane, const Mail<Push>::Outbox& outbox) {
  const Label* labels = network_.labels.data();
  std::uint64_t scanned = 0;
  network_.ForEachPrefetched(lane.sources, [&](Vertex u) {
    Node& node = network_.nodes[u];
    Label highest_allowed = kNoLabel;
    const auto admissible = [&, own = labels[u]](Step step) {
      const Label through = labels[step.head()] + step.length();
      if (through == own) return true;
      highest_allowed = std::min(highest_allowed, through);
      return false;
    };
    const Arc start = node.current;
    Arc arc = start;
    std::int32_t excess = node.excess;
    for (; excess > 0 && (arc = network_.ScanOpen(arc, node.end, admissible)) < node.end; ++arc) {
      network_.Flip(arc);
      outbox.Post({network_.head(arc), arc});
      --excess;
    }
    node.current = arc;
    node.excess = excess;
    scanned += arc - start;
    if (excess == 0) return;

    network_.ScanOpen(node.first, start, admissible);  // finds none, but they bound the label
    scanned += start - node.first;
    lane.relabels.push_back({u, excess, highest_allowed});
  });
  lane.sources.clear();
  lane.counts.scanned += scanned;
}

void Discharge::Receive(Lane& lane, absl::Span<const Push> pushes) {
  constexpr std::size_t kAhead = 24;
  std::size_t count = lane.sources.size();
  lane.sources.resize(count + pushes.size());
  Vertex* sources = lane.sources.data();
  std::uint64_t delivered = 0;
  for (std::size_t i = 0; i < pushes.size(); ++i) {
    const Push& ahead = pushes[std::min(i + kAhead, pushes.size() - 1)];
    network_.PrefetchTwin(ahead.arc);
    __builtin_prefetch(&network_.nodes[ahead.vertex]);

    const auto [v, arc] = pushes[i];
    Node& node = network_.nodes[v];
    const std::int32_t before = node.excess++;
    network_.Flip(node.first + network_.twin_index(arc));
    sources[count] = v;
    count += before == 0;
    delivered += before < 0;
  }
  lane.sources.resize(count);
  lane.counts.delivered += delivered;
  lane.counts.next_work += kWorkPerUnit * (pushes.size() - delivered);
}

void Discharge::ApplyRelabels(Lane& lane) {
  for (const Relabel& relabel : lane.relabels) {
    Node& node = network_.nodes[relabel.vertex];
    Label& label = network_.labels[relabel.vertex];
    // A push that came in meanwhile has opened an arc back, which allows a rise of 2 only.
    label = node.excess == relabel.excess ? relabel.label : std::min(relabel.label, label + 2);
    node.current = node.first;
    lane.sources.push_back(relabel.vertex);
    lane.counts.relabel_work += node.degree() + kArcsPerVertex;
  }
  lane.counts.next_work += lane.counts.relabel_work;
  lane.relabels.clear();
}

}  // namespace eulerank::pd_u
