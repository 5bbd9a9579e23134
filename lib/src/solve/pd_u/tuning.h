// The constants that were chosen by measuring, each with the kind of graph that it serves. Only
// speed depends on them. A degree is edges for each vertex. A pass is the work of one look at every
// vertex and arc of a component.
#pragma once

#include <cstdint>

namespace eulerank::pd_u {

// Coming to a vertex costs about as much as scanning this many arcs.
inline constexpr std::uint64_t kArcsPerVertex = 16;

// The look (look.cc)

// Batches of tiny components: with fewer edges in each, no look or guess pays.
inline constexpr std::uint64_t kLeastEdgesToLook = 1024;

// Roads and grids: no level of a breadth-first search has over this many times the square root of
// the vertices. A social or web graph passes that within a few levels.
inline constexpr double kWidestLevelOfFlatGraph = 8;

// Ladders, rings and paths: the same for them. The search has this many times as many levels as a
// level has vertices on average.
inline constexpr double kWidestLevelOfThinGraph = 0.75;
inline constexpr double kLeastLengthOfThinGraph = 16;

// Counts: if two edges weigh the same more often than this, the rounds are about as few as without
// weights.
inline constexpr double kMostTiesOfVariedWeights = 0.05;

// Circuits and one-way roads: below this degree a graph is mostly chains, and no order helps.
inline constexpr double kLeastDegreeToOrder = 2;

// Citations and dependencies: at most this share of the weight points back in a greedy order.
inline constexpr double kMostWeightBack = 0.1;

// Insertion (pd_u.cc, insertion.cc)

// Taxonomies: below this degree the rounds are cheap, and searches spread far.
inline constexpr double kLeastDegreeToInsert = 4;

// Citations and dependencies: the rounds would take about this many passes, without and with
// weights. Ladders: they take another for every so many levels by which the search is longer than
// the square root of the vertices.
inline constexpr double kPassesToInsert = 10;
inline constexpr double kPassesToInsertWithWeights = 20;
inline constexpr double kLevelsPerFurtherPass = 2;

// Granted at once. The rest of the budget comes as the edges that point back are settled.
inline constexpr double kPassesInAdvance = 0.25;

// Weighted citations: with this share of those edges settled, the levels are better than a guess.
inline constexpr double kLeastShareToResume = 0.8;

// The simplex (pd_u.cc, simplex.cc)

// Roads with volumes: flat graphs with varied weights, up to this degree.
inline constexpr double kMostDegreeForSimplex = 4.5;

// Large grids: it takes work in proportion to the junctions to the power 1.5. Where that is more
// than this for each vertex and edge, the rounds are faster.
inline constexpr double kMostGrowthOfSimplex = 64;

// Long chains under a cap: rounds can come to deliver a unit or two each. After this many, and the
// square root of the vertices, they have cost about what the simplex would.
inline constexpr double kRoundsBeforeSimplex = 100;

// The simplex's budget for each vertex and edge: about twice what the largest grids take of it.
inline constexpr std::uint64_t kMostWorkOfSimplex = 1500;

// A block of arcs to price: this many times the square root of a component's, and a few more.
inline constexpr double kBlockToPrice = 0.4;
inline constexpr std::size_t kLeastBlockToPrice = 10;

// The guess (guess.cc, sweep.cc)

// Social graphs and tournaments: rating the vertices, and then a sweep, pay only from this degree
// on, and with this much excess and deficit for each unit of weight.
inline constexpr double kLeastDegreeToRate = 3;
inline constexpr double kLeastImbalanceToRate = 0.25;
inline constexpr double kLeastDegreeToSweep = 8;
inline constexpr double kLeastImbalanceToSweep = 0.5;

// Large social graphs: from this size on, a sweep moves the vertices in groups, each on the levels
// from before the group. That suits threads, and is a little worse than one by one.
inline constexpr std::uint32_t kLeastVerticesToGroup = 1 << 19;
inline constexpr std::uint32_t kGroupSize = 1 << 15;

// Tournaments with few upsets: only a dense graph keeps enough edges in a working set to hold its
// levels in place, and a set with more than a quarter of the edges saves less than it costs.
inline constexpr double kLeastDegreeForWorkingSet = 64;
inline constexpr std::uint64_t kLeastSavingOfWorkingSet = 4;

// The rounds (label_search.cc, discharge.cc, mirror_rule.h)

// Social graphs: once the frontier has this many times the work of the rest, it is cheaper for the
// other vertices to look for it, since each can stop at its first tight arc (Beamer, Asanovic and
// Patterson, "Direction-optimizing breadth-first search", 2012).
inline constexpr double kWideFrontier = 1.5;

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

// Caches and threads (network.h, network_builder.h, label_search.cc, shards.h). These change no
// byte of an answer.

// Large graphs: beyond these sizes, arcs are fetched ahead; a search tests a bit before it looks at
// a label; and the labels that arcs lead to are fetched ahead too.
inline constexpr std::uint64_t kWorkThatFitsInCache = 400'000;
inline constexpr std::size_t kLabelsThatFitInNearCache = 1 << 16;
inline constexpr std::size_t kLabelsThatFitInCache = 1 << 19;

// Small components: up to this work, writing each edge straight to its head beats sorting them.
inline constexpr std::uint64_t kMostWorkToBuildDirectly = 1'500'000;

// Small components: with less work for each, a second shard only adds traffic between the cores.
inline constexpr std::uint64_t kLeastShardWork = 200'000;

// Roads: a smaller step is not worth waking the other threads for.
inline constexpr std::uint64_t kLeastSharedWork = 4096;

// Web graphs: enough runs of vertices to spread a busy region over the shards, few enough for
// memory to be read in long streams.
inline constexpr std::uint64_t kRunsPerShard = 8;

}  // namespace eulerank::pd_u
