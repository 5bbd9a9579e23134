// A subcommand that asks a question: flags in, findings out.
#pragma once

#include <CLI/CLI.hpp>
#include <functional>

#include "cli/command.h"
#include "cli/found.h"
#include "cli/progress.h"
#include "questions/question.h"

namespace eulerank::cli {

struct QuestionArguments {
  Question question;
  std::string graph;
  ReadOptions read;  // its thread count is also the solver's
  std::uint32_t max_levels = 0;
  Settings settings;  // has every name from the start, since the options point into it
  bool wants_json = false;
};

// A run of such a subcommand, which tells of its progress.
class Inquiry : public QuestionArguments {
 public:
  explicit Inquiry(const QuestionArguments& arguments) : QuestionArguments(arguments) {}

  // The second refuses a graph without edges, which is likelier the wrong file than meant.
  absl::StatusOr<NamedGraph> LoadAny(const std::string& path);
  absl::StatusOr<NamedGraph> Load(const std::string& path);

  absl::StatusOr<Found> Ask(NamedGraph input, const NamedGraph* later = nullptr);

 private:
  AnalysisProgress progress_;
};

absl::StatusOr<Found> LoadAndAsk(Inquiry& inquiry);

struct Handling {
  std::function<absl::StatusOr<Found>(Inquiry&)> find = LoadAndAsk;
  std::function<absl::StatusOr<std::string>(const Found&)> text;
  std::vector<std::string> not_in_json;
};

// It has the options that all questions share, and --max-levels if the question takes a cap.
class QuestionCommand {
 public:
  QuestionCommand(CLI::App& parent, const Question& question, const std::string& help,
                  Handling handling);

  CLI::App* operator->() const { return command_; }

  // An option for the setting of that name, with its default.
  template <typename T>
  CLI::Option* Add(const std::string& name, const std::string& help = "") {
    return command_->add_option(AsFlag({name}), arguments_->settings.Get<T>(name), help)
        ->capture_default_str();
  }
  CLI::Option* AddCount(const std::string& name, const std::string& help, std::int64_t least = 0,
                        std::int64_t most = std::numeric_limits<std::int64_t>::max());

  // `flags` may have a negation, as CLI11 writes it.
  CLI::Option* AddSwitch(const std::string& name, const std::string& flags,
                         const std::string& help);

 private:
  CLI::App* command_;
  std::shared_ptr<QuestionArguments> arguments_;
};

}  // namespace eulerank::cli
