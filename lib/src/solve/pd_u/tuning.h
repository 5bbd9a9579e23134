// The constants that were chosen by measuring, each with the kind of graph that it serves. Only
// speed depends on them. A degree is edges for each vertex. A pass is the work of one look at every
// vertex and arc of a component.
#pragma once

#include <array>
#include <cstdint>

namespace eulerank::pd_u {

// Coming to a vertex costs about as much as scanning this many arcs.
inline constexpr std::uint64_t kArcsPerVertex = 16;

// The race (race.cc), in counted work for each edge

// Most real graphs end within a third of this, and roads with volumes need it all.
inline constexpr std::uint64_t kHeadStart = 300;

// What the losers do in the winner's last turn is wasted, so a turn is short.
inline constexpr std::uint64_t kTurn = 4;

// The look (look.cc, near_order.cc)

// Batches of tiny components: with fewer edges in each, no look or guess pays.
inline constexpr std::uint64_t kLeastEdgesToLook = 1024;

// Edges to look at, for their weights and for their reverses.
inline constexpr std::uint64_t kSamples = 128;

// Circuits and one-way roads: below this degree a graph is mostly chains, and no order helps.
inline constexpr double kLeastDegreeToOrder = 2;

// Taxonomies: below this degree the rounds are cheap, and insertion's searches spread far. Roads
// with volumes: the simplex's pivots are cheap.
inline constexpr double kMostDegreeOfSparseGraph = 4.5;

// Tournaments with few upsets: only a dense graph keeps enough edges in a working set to hold its
// levels in place.
inline constexpr double kLeastDegreeOfDenseGraph = 64;

// Roads and grids: no layer of a breadth-first search has over this many times the square root of
// the vertices. A social or web graph passes that within a few layers.
inline constexpr double kWidestLayerOfFlatGraph = 8;

// Ladders, rings and paths: no layer has over that square root, and the search has this many times
// as many layers as a layer has vertices on average.
inline constexpr double kLeastDepthOfThinGraph = 16;

// Counts: if two edges weigh the same more often than this, the rounds are about as few as without
// weights.
inline constexpr double kMostTiesOfVariedWeights = 0.05;

// Citations and dependencies: at most this share of the weight points back in a greedy order, which
// sorts the vertices into this many queues.
inline constexpr double kMostWeightBack = 0.1;
inline constexpr std::uint32_t kQueues = 32;

// Insertion (insertion.cc) and the simplex (simplex.cc)

// Citations and dependencies: the deep rounds would take about this many passes, without and with
// weights. Insertion on trial gets the advance at once, and those as it repairs the edges back.
inline constexpr double kPassesToInsert = 10;
inline constexpr double kPassesToInsertWithWeights = 20;
inline constexpr double kPassesInAdvance = 0.25;

// A block of arcs to price: this many times the square root of a component's, and a few more.
inline constexpr double kBlockToPrice = 0.4;
inline constexpr std::size_t kLeastBlockToPrice = 10;

// The guess (guess.cc, near_order.cc, sweep.cc, working_set.cc)

// Social graphs and tournaments: rating the vertices, and then a sweep, pay only from this degree
// on, and with this much excess and deficit for each unit of weight.
inline constexpr double kLeastDegreeToRate = 3;
inline constexpr double kLeastImbalanceToRate = 0.25;
inline constexpr double kLeastDegreeToSweep = 8;
inline constexpr double kLeastImbalanceToSweep = 0.5;

// A rating goes this many levels up or down, at odds of e^0.5, e^1.5 and so on.
inline constexpr auto kOddsOfNextLevel = std::to_array({1.65, 4.48, 12.2, 33.1});

// Deep hierarchies: edges are counted in classes by how many levels they rise, up to each of these.
// The first class has those that fall. A sweep too tells only as many levels apart as the last.
inline constexpr auto kRises =
    std::to_array({0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 256});

// Large social graphs, whose labels do not fit in the cache: a sweep moves the vertices in groups,
// each on the levels from before the group. That suits threads, and is a little worse than one by
// one.
inline constexpr std::uint32_t kGroupSize = 1 << 15;

// Tournaments with few upsets: the first working set has the edges that rise by this much at most.
// With more than a quarter of the edges it saves less than it costs.
inline constexpr std::int64_t kFirstReach = 3;
inline constexpr std::uint64_t kLeastSavingOfWorkingSet = 4;

// The rounds (discharge.cc, mirror_rule.h)

// Web graphs: labels count as stale once a twentieth of a pass, spent on relabelling, has delivered
// less than a sixteenth of the excess. A pulse that relabels is charged for its own cost too, which
// ends the long trickle of pulses in which a few stuck units go to and fro on one thread.
inline constexpr std::uint64_t kChecksPerPass = 20;
inline constexpr std::uint64_t kLeastShareDelivered = 16;
inline constexpr std::uint64_t kPulseWork = 1000;

// Dense graphs: a single pulse does that much, and is too little to judge by.
inline constexpr std::uint32_t kLeastPulses = 12;

// Social graphs: counts of sources and sinks within this factor are about as many.
inline constexpr double kAboutAsMany = 1.1;

// Web graphs: a round that leaves this share of the amount has stalled. The last few units are slow
// from either side.
inline constexpr double kShareLeftAfterStall = 0.7;
inline constexpr std::uint64_t kLastFewUnits = 256;

// Weighted graphs: most rounds stall, and sides that take turns undo each other's work.
inline constexpr int kLeastWeightedRoundsOnSide = 4;

// Caches and threads (network.h, network_builder.h, label_search.cc, shards.h)

// Small components: up to this work, writing each edge straight to its head beats sorting them.
inline constexpr std::uint64_t kMostWorkToBuildDirectly = 1'500'000;

// Large graphs: beyond this size a search tests a bit before it looks at a label, and the labels
// that arcs lead to are fetched ahead.
inline constexpr std::size_t kLabelsThatFitInCache = 1 << 19;

// A fetch comes this many vertices or pushes before its use, for each read that waits on it.
inline constexpr std::size_t kFetchAhead = 8;

// A search lists this many offers before it looks at their labels.
inline constexpr std::uint32_t kOffersPerBatch = 128;

// Vertices that stay together in a shard, and whose edges are sorted within the cache.
inline constexpr std::uint32_t kBlockSize = 512;

// Small components: a core's own cache holds this much. So fetching their arcs ahead gains nothing,
// and a shard with less only adds traffic between the cores.
inline constexpr std::uint64_t kWorkThatFitsInCache = 200'000;

// Roads: a smaller step is not worth waking the other threads for.
inline constexpr std::uint64_t kLeastSharedWork = 4096;

// Web graphs: enough runs of vertices to spread a busy region over the shards, few enough for
// memory to be read in long streams.
inline constexpr std::uint64_t kRunsPerShard = 8;

}  // namespace eulerank::pd_u
