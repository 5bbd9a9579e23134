// The tasks of a cell that are not timed solves. Each asks a question, and keeps a part of the
// findings as a record's counters and series.
#pragma once

#include <string>
#include <vector>

#include "absl/status/status.h"
#include "experiment/job.h"
#include "questions/question.h"

namespace eulerank::bench {

struct Analysis {
  Question question;
  void (*keep)(const Findings& findings, Record& record);
  Settings settings = {};  // where they differ from the question's defaults

  bool takes_seed() const { return question.defaults.Has("seed"); }

  absl::Status Run(const NamedGraph& input, const Dataset& dataset, Record& record) const;
};

std::vector<std::string> AnalysisNames();

// Null if there is none.
const Analysis* FindAnalysis(const std::string& name);

}  // namespace eulerank::bench
