#include "cli/question_command.h"

#include <iostream>

#include "base/status_macros.h"
#include "cli/graph_input.h"
#include "cli/json.h"
#include "io/options.h"

namespace eulerank::cli {
namespace {

absl::StatusOr<std::pair<std::string, Exit>> OutputOf(const QuestionArguments& arguments,
                                                      const Handling& handling) {
  Inquiry inquiry(arguments);
  ASSIGN_OR_RETURN(const Found found, handling.find(inquiry));
  const Exit exit = found.fails_check ? Exit::kCheckFailed : Exit::kSuccess;
  if (arguments.wants_json)
    return std::pair(ToJson(found.findings, found.input, handling.not_in_json).dump() + '\n', exit);
  ASSIGN_OR_RETURN(std::string text, handling.text(found));
  return std::pair(std::move(text), exit);
}

}  // namespace

absl::StatusOr<NamedGraph> Inquiry::LoadAny(const std::string& path) {
  RETURN_IF_ERROR(CheckQuestionTakes(question, GivesWeights(read), max_levels != 0));
  progress_.StartStep("reading " + path);
  return LoadGraph(path, read);
}

absl::StatusOr<NamedGraph> Inquiry::Load(const std::string& path) {
  ASSIGN_OR_RETURN(NamedGraph input, LoadAny(path));
  if (input.graph.edge_count() > 0) return input;
  return absl::InvalidArgumentError(path +
                                    ": the graph has no edges, so it has no hierarchy to analyse");
}

absl::StatusOr<Found> Inquiry::Ask(NamedGraph input, const NamedGraph* later) {
  Request request{.subject = {&input, max_levels},
                  .later = {later, max_levels},
                  .settings = settings,
                  .threads = read.threads,
                  .on_step = [&](const std::string& step) { progress_.StartStep(step); },
                  .on_solving = [&](const Progress& progress) { progress_.Update(progress); }};
  ASSIGN_OR_RETURN(Findings findings, eulerank::Ask(question, std::move(request)));
  return Found{std::move(input), std::move(findings), read.threads};
}

absl::StatusOr<Found> LoadAndAsk(Inquiry& inquiry) {
  ASSIGN_OR_RETURN(NamedGraph input, inquiry.Load(inquiry.graph));
  return inquiry.Ask(std::move(input));
}

QuestionCommand::QuestionCommand(CLI::App& parent, const Question& question,
                                 const std::string& help, Handling handling)
    : command_(parent.add_subcommand(question.name, help)),
      arguments_(std::make_shared<QuestionArguments>(
          QuestionArguments{.question = question, .settings = question.defaults})) {
  command_->add_option("graph", arguments_->graph, "A graph file, or - for standard input")
      ->required();
  command_->add_flag("--json", arguments_->wants_json, "Print one JSON object");
  command_->add_option("--threads", arguments_->read.threads, "0, the default, is all cores");
  AddReadOptions(*command_, arguments_->read);
  if (question.takes_cap) AddMaxLevelsOption(*command_, arguments_->max_levels);
  OnCommand(*command_,
            [arguments = arguments_, handling = std::move(handling)]() -> absl::StatusOr<Exit> {
              const auto output = OutputOf(*arguments, handling);
              if (!output.ok()) return CheckFailedOrError(output.status());
              std::cout << output->first;
              return output->second;
            });
}

// With a range, since CLI11 alone would wrap a negative number round.
CLI::Option* QuestionCommand::AddCount(const std::string& name, const std::string& help,
                                       std::int64_t least, std::int64_t most) {
  return Add<Count>(name, help)->check(CLI::Range(least, most).description(""));
}

CLI::Option* QuestionCommand::AddSwitch(const std::string& name, const std::string& flags,
                                        const std::string& help) {
  const auto set = [arguments = arguments_, name](std::int64_t given) {
    arguments->settings.Set(name, given > 0);
  };
  return command_->add_flag_function(flags, set, help);
}

}  // namespace eulerank::cli
