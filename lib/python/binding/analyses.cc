// The questions about a hierarchy. Each returns columns, which _analyses.py gives their vertices.
#include "analysis/input_checks.h"
#include "analysis/predictors.h"
#include "call.h"
#include "eulerank/cut.h"
#include "eulerank/directions.h"
#include "eulerank/draw.h"
#include "eulerank/levels.h"
#include "eulerank/mobility.h"
#include "eulerank/uncertainty.h"
#include "gil.h"

namespace eulerank::python {
namespace {

using Pairs = std::vector<std::tuple<Vertex, Vertex>>;

Ranking RankingIn(const Column<std::uint32_t>& levels) {
  return {levels.data(), levels.data() + levels.size()};
}

template <typename Rows, typename Field>
nb::list ListOf(const Rows& rows, const Field& field) {
  nb::list column;
  for (const auto& row : rows) column.append(std::invoke(field, row));
  return column;
}

template <typename Pair>
std::vector<Pair> As(const Pairs& pairs) {
  std::vector<Pair> converted;
  converted.reserve(pairs.size());
  for (const auto& [first, second] : pairs) converted.push_back({first, second});
  return converted;
}

// The count of self-loops is Python's, since it outlives a pickle there.
auto CutOf(const NamedGraph& input, std::size_t self_loops, const Pairs& keep,
           const nb::callable& name, int threads) {
  CutOptions options{.keep = As<Edge>(keep), .threads = threads};
  options.name = [&](Vertex v) {
    std::string text = std::to_string(v);
    WithGil([&] { text = nb::cast<std::string>(CallBack(name, v)); });
    return text;
  };
  Cut cut = Call([&](std::stop_token stop) {
    options.stop = std::move(stop);
    return CutCycles(input.graph, options);
  });
  return nb::make_tuple(ToArray(std::move(cut.edges)), cut.weight, cut.lower_bound,
                        UnlistedInWords(self_loops, input.unit));
}

using TrialSettings = std::tuple<std::uint32_t, std::uint64_t, std::uint32_t, int>;

template <typename Analyse>
auto CallWithTrials(const Analyse& analyse, const Graph& graph, const TrialSettings& settings,
                    const nb::callable& progress) {
  return Call([&](std::stop_token stop) {
    const auto [count, seed, max_levels, threads] = settings;
    const auto report = [&](std::uint32_t done) { WithGil([&] { CallBack(progress, done); }); };
    return analyse(graph, count, {seed, max_levels, threads, std::move(stop), report});
  });
}

auto ChanceOf(const NamedGraph& input, const TrialSettings& settings,
              const nb::callable& progress) {
  const Chance chance = CallWithTrials(CompareWithChance, input.graph, settings, progress);
  return nb::make_tuple(chance.scores, chance.score, chance.mean, chance.sd, chance.p_value);
}

nb::dict RanksOf(const NamedGraph& input, const TrialSettings& settings,
                 const nb::callable& progress) {
  const bool resamples = std::get<0>(settings) > 0;
  if (resamples) RaiseIfError(CheckWeightsAreCounts(input.unit));
  const auto ranges = CallWithTrials(FindRankRanges, input.graph, settings, progress);
  nb::dict columns;
  columns["level"] = ListOf(ranges, &RankRange::level);
  columns["highest_level"] = ListOf(ranges, &RankRange::highest_level);
  columns["standing"] = ListOf(ranges, &RankRange::standing);
  if (!resamples) return columns;
  columns["low"] = ListOf(ranges, &RankRange::low);
  columns["high"] = ListOf(ranges, &RankRange::high);
  return columns;
}

// With the GIL, since it is linear and asks for names.
std::string DrawingOf(const NamedGraph& input, const Column<std::uint32_t>& levels,
                      const nb::callable& name, std::optional<bool> boxes) {
  return ValueOrRaise(
      DrawHierarchy(input.graph, RankingIn(levels),
                    {.name = [&](Vertex v) { return nb::cast<std::string>(CallBack(name, v)); },
                     .decimals = input.unit.decimals,
                     .boxes = boxes}));
}

auto LevelsOf(const NamedGraph& input, const Column<std::uint32_t>& levels, std::size_t top) {
  const Ranking ranking = RankingIn(levels);
  const LevelProfile profile = Call([&] { return ProfileLevels(input.graph, ranking); });
  nb::dict columns;
  columns["vertices"] = ListOf(profile.levels, &Level::vertices);
  columns["share"] = ListOf(profile.levels, &Level::share);
  columns["mean_in_minus_out"] = ListOf(profile.levels, [&](const Level& level) {
    return input.unit.Value(level.mean_in_minus_out);
  });
  return nb::make_tuple(columns, Call([&] { return TopVertices(input.graph, ranking, top); }));
}

auto MobilityOf(const NamedGraph& before, const Column<std::uint32_t>& from,
                const NamedGraph& after, const Column<std::uint32_t>& to, const Pairs& matches) {
  const Mobility mobility = Call([&] {
    return MeasureMobility(before.graph, RankingIn(from), after.graph, RankingIn(to),
                           As<VertexMatch>(matches));
  });
  return nb::make_tuple(
      ListOf(mobility.moves, [](const Move& move) { return move.vertex.before; }),
      ListOf(mobility.moves, &Move::from), ListOf(mobility.moves, &Move::to),
      ListOf(mobility.matrix, [](const auto& row) { return ListOf(row, std::identity()); }),
      mobility.moved);
}

auto DirectionsOf(const NamedGraph& input, double training, std::uint32_t splits,
                  std::uint64_t seed, int threads) {
  std::vector<DirectionTrial> trials;
  trials.reserve(splits);
  for (std::uint32_t i = 0; i < splits; ++i) {
    trials.push_back(Call([&] {
      return RecoverDirections(input.graph, {training, seed + i, threads});
    }));
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
  }
  const auto pooled = [&](const auto measure) {
    return ListOf(kDirectionPredictors, [&](const DirectionPredictor& predictor) {
      return std::invoke(measure, predictor.Pooled(trials));
    });
  };
  nb::dict columns;
  columns["predictor"] = ListOf(kDirectionPredictors, &DirectionPredictor::name);
  columns["accuracy"] = pooled(&DirectionScore::accuracy);
  columns["coverage"] = pooled(&DirectionScore::coverage);
  columns["overall"] = pooled(&DirectionScore::overall);
  return nb::make_tuple(columns, trials.at(0).training_edges, trials.at(0).test_edges);
}

}  // namespace

void BindAnalyses(nb::module_& module) {
  module.def("cut", CutOf);
  module.def("chance", ChanceOf);
  module.def("ranks", RanksOf);
  module.def("draw", DrawingOf, nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
  module.def("levels", LevelsOf);
  module.def("mobility", MobilityOf);
  module.def("directions", DirectionsOf);
  module.attr("MAX_TRIALS") = kMaxTrials;
}

}  // namespace eulerank::python
