// The questions about a hierarchy, a file for each. The program, Python and configs all ask them
// through Ask(), and only turn their own arguments into a Request and the Findings into their own
// forms.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <stop_token>

#include "absl/status/statusor.h"
#include "eulerank/hierarchy.h"
#include "eulerank/read.h"
#include "questions/findings.h"

namespace eulerank {

// Pairs stand one after the other. kUnknownVertex is for a name that the graph lacks.
using Vertices = std::vector<Vertex>;
inline constexpr Vertex kUnknownVertex = ~Vertex{0};

// The first is for one that is not given.
using Setting = std::variant<std::monostate, bool, Count, double, std::string, Vertices>;
using Settings = ByName<Setting>;

struct Subject {
  const NamedGraph* input = nullptr;
  std::uint32_t max_levels = 0;
  std::optional<Ranking> agony_rank;  // if the caller has it, which can save a solve

  const Graph& graph() const { return input->graph; }

  // The paper's algorithms take no other.
  bool plain() const { return !graph().weighted() && max_levels == 0; }
};

struct Request {
  Subject subject;
  Subject later;  // the second snapshot, for mobility
  Settings settings;
  int threads = 0;
  std::stop_token stop;

  // How to call a vertex in a message or a picture, if not by the input's name for it.
  std::function<std::string(Vertex)> name;

  // Told of the progress, from any thread.
  std::function<void(const std::string&)> on_step = [](const std::string&) {};
  std::function<void(std::uint32_t done)> on_trial = [](std::uint32_t) {};
  std::function<void(const Progress&)> on_solving;
};

struct Question {
  std::string name;
  bool takes_weights = false;
  bool takes_cap = false;
  Settings defaults;  // for all of its settings
  absl::StatusOr<Findings> (*find)(const Request& request) = nullptr;
};

Question BoundQuestion();
Question ChanceQuestion();
Question CutQuestion();
Question CyclesQuestion();
Question DirectionsQuestion();
Question DrawQuestion();
Question LevelsQuestion();
Question MobilityQuestion();
Question PairsQuestion();
Question RanksQuestion();

inline constexpr std::array kQuestions = {
    BoundQuestion, ChanceQuestion, CutQuestion,      CyclesQuestion, DirectionsQuestion,
    DrawQuestion,  LevelsQuestion, MobilityQuestion, PairsQuestion,  RanksQuestion};

// Ask() makes this check too, but a front end can make it before it has read the graph.
absl::Status CheckQuestionTakes(const Question& question, bool weights, bool cap);

absl::StatusOr<Findings> Ask(const Question& question, Request request);

}  // namespace eulerank
